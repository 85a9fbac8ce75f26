/** Shortcuts are written like `Mod+Shift+S`, where Mod is ⌘ on a Mac and Ctrl elsewhere. */
const IS_MAC = navigator.userAgent.includes('Mac')

export function shortcutOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  // On a Cyrillic or Greek layout, a letter's shortcut is on the key where a Latin one has it.
  const name = /^\p{L}$/u.test(key) ? (/[a-z]/i.test(key) ? key.toUpperCase() : code.replace('Key', '')) : key
  // Many layouts need Shift to type a digit or a sign at all.
  const isShifted = shiftKey && /^[A-Z]/.test(name)
  return [(IS_MAC ? metaKey : ctrlKey) && 'Mod', altKey && 'Alt', isShifted && 'Shift', name]
    .filter(Boolean)
    .join('+')
}

export function shortcutLabel(shortcut: string): string {
  return IS_MAC ? shortcut.replace('Mod+', '⌘').replace('Shift+', '⇧') : shortcut.replace('Mod+', 'Ctrl+')
}

/** Whether plain keys belong to the element that has the focus. */
export function isTyping(): boolean {
  return document.activeElement?.matches('select, textarea, input[type="text"]') ?? false
}

/** A field hands over its text when it loses the focus. Whatever reads the project, or leaves it, must see that text. */
export function finishTyping(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur()
}
