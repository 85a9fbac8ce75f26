import { fileURLToPath } from 'node:url'

// This file is two folders deep both as source and when built.
const fontPath = (name: string): string =>
  fileURLToPath(new URL(`../../resources/fonts/${name}`, import.meta.url))

export const FONT_PATHS = { regular: fontPath('Inter-Regular.ttf'), bold: fontPath('Inter-SemiBold.ttf') }
