import { builtinModules } from 'node:module'
import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Who may import what (docs/architecture.md). A layer may always import itself. */
const LAYERS = {
  core: { mayUse: [] },
  bridge: { mayUse: ['core'] },
  workers: { mayUse: ['core', 'node'] },
  main: { mayUse: ['core', 'bridge', 'workers', 'node'] },
  preload: { mayUse: ['bridge', 'electron'] },
  renderer: { mayUse: ['core', 'bridge', 'ui'] },
}

/** The folders of `core`, from the bottom up. Each may import those on earlier lines. `workers` mirrors the last three. */
const ORDER = [
  ['util'],
  ['geometry'],
  ['project'],
  ['wifi'],
  ['prediction'],
  ['planning'],
  ['files'],
  ['output', 'import'],
]

const ORDERED = ORDER.flatMap((names, rank) =>
  names.map((name) => [name, ORDER.slice(rank).flatMap((later) => later.filter((other) => other !== name))]),
)

/** Folders whose rights differ from their layer's. */
const EXCEPTIONS = {
  ...Object.fromEntries(ORDERED.map(([name, shuns]) => [`core/${name}`, { layer: 'core', shuns }])),
  ...Object.fromEntries(
    ORDERED.slice(-3).map(([name, shuns]) => [`workers/${name}`, { layer: 'workers', shuns }]),
  ),
  'core/planning/{joint,cover,spots}': { layer: 'core', shuns: ['papers', 'files', 'output', 'import'] },
  'main/electron': { layer: 'main', mayUse: [...LAYERS.main.mayUse, 'electron'], shuns: ['cli', 'browser'] },
  'main/browser': { layer: 'main', shuns: ['cli'] },
  'main/host': { layer: 'main', shuns: ['cli', 'browser'] },
  'renderer/editor': { layer: 'renderer', mayUse: ['core'], shuns: ['app', 'canvas', 'panels', 'widgets'] },
}

const folder = (name) => `^(#|(\\.\\./)+(main/)?)${name}/`
const PATTERNS = {
  ...Object.fromEntries(Object.keys(LAYERS).map((layer) => [layer, folder(layer)])),
  node: `^(node:|(${builtinModules.join('|')})$)`,
  electron: `^electron(/|$)|${folder('electron')}`,
  ui: '^(svelte|konva|@lucide/svelte)(/|$)|\\.svelte$',
}

function importRules(path, { layer = path, mayUse = LAYERS[layer].mayUse, shuns = [] }) {
  const barred = [
    ...Object.entries(PATTERNS).filter(([name]) => name !== layer && !mayUse.includes(name)),
    ...shuns.map((name) => [name, `^[#.](.*/)?${name}/`]),
  ]
  const patterns = barred.map(([name, regex]) => ({ regex, message: `src/${path} may not use ${name}.` }))
  // That rule sees only static imports. A selector's regular expression cannot hold a plain slash.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `:matches(ImportExpression, TSImportType)[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }))
  return {
    files: [`src/${path}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  }
}

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // svelte-check knows the globals and the type parameters; this rule does not.
    rules: { 'no-undef': 'off' },
  },
  // State in these classes is replaced whole and never mutated, so their plain Maps need no reactive twin.
  { files: ['**/*.svelte.ts'], rules: { 'svelte/prefer-svelte-reactivity': 'off' } },
  { rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  Object.entries({ ...LAYERS, ...EXCEPTIONS }).map(([path, rights]) => importRules(path, rights)),
)
