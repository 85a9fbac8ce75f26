/** Every action, once. Buttons, tooltips, shortcuts, the palette and the native menu all read this list. */
import { type MenuItem, TEXT_COMMANDS } from '#bridge/requests'
import type { App } from '../app.svelte'
import { callHost } from '../host'
import type { Command } from './command'
import { EDIT_COMMANDS, KEY_COMMANDS } from './edit'
import { FILE_COMMANDS } from './file'
import { finishTyping, isTyping, shortcutOf } from './keys'
import { PLAN_COMMANDS } from './plan'
import { HELP_COMMANDS, TOOL_COMMANDS, VIEW_COMMANDS } from './view'

const inMenu = (menu: MenuItem['menu'], commands: Command[]): Command[] =>
  commands.map((command) => ({ ...command, menu }))

export const COMMANDS: readonly Command[] = [
  ...inMenu('File', FILE_COMMANDS),
  ...inMenu('Edit', EDIT_COMMANDS),
  ...inMenu('View', VIEW_COMMANDS),
  ...inMenu('Tools', TOOL_COMMANDS),
  ...inMenu('Plan', PLAN_COMMANDS),
  ...inMenu('Help', HELP_COMMANDS),
  ...KEY_COMMANDS,
]

export function commandWith(id: string): Command {
  const command = COMMANDS.find((candidate) => candidate.id === id)
  if (!command) throw new Error(`There is no command "${id}".`)
  return command
}

export function menuOf(app: App): MenuItem[] {
  return COMMANDS.flatMap(({ id, menu, title, keys, when }) =>
    menu ? [{ id, menu, title, shortcut: keys?.[0], enabled: when(app) }] : [],
  )
}

export function runCommand(app: App, command: Command): void {
  if (app.dialogs.isOpen) return
  finishTyping()
  if (command.when(app)) command.run(app)
}

export function runFromKey(app: App, event: KeyboardEvent): void {
  const shortcut = shortcutOf(event)
  const command = COMMANDS.find(({ keys }) => keys?.includes(shortcut))
  if (!command || event.defaultPrevented || app.dialogs.isOpen) return
  const isModified = shortcut.startsWith('Mod+')
  const isForText = isModified
    ? (TEXT_COMMANDS.some((id) => id === command.id) && isTyping()) ||
      (command.id === 'copy' && getSelection()?.isCollapsed === false)
    : isTyping() || (shortcut.startsWith('Arrow') && event.target instanceof HTMLInputElement)
  if (isForText || !(isModified || command.when(app))) return
  event.preventDefault()
  runCommand(app, command)
}

/** The native menu's Edit commands go to a text field that has the focus. */
export function runFromMenu(app: App, id: string): void {
  const command = TEXT_COMMANDS.find((one) => one === id)
  if (command && isTyping()) void callHost('editText', { command })
  else runCommand(app, commandWith(id))
}
