import type { MenuItemConstructorOptions as Entry } from 'electron'
import { type MenuItem, TEXT_COMMANDS } from '#bridge/requests'

/** On a Mac, the fields of a native dialog get Cut, Copy and Paste only from a menu with the standard roles. */
export const DIALOG_MENU: Entry[] = [{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }]

/** The renderer's commands as a native menu. Electron's Undo and Redo roles reach only text fields, so are not used. */
export function menuTemplate(
  items: readonly MenuItem[],
  isMac: boolean,
  send: (id: string) => void,
): Entry[] {
  const entryOf = ({ id, title, shortcut, enabled }: MenuItem): Entry => ({
    label: title,
    // On a Mac, text fields get their editing keys through the menu, so it must always pass them on.
    enabled: enabled || (isMac && TEXT_COMMANDS.some((one) => one === id)),
    // The page handles the keys, and the menu only shows them. macOS always registers what it shows, so there
    // it shows none that could be meant for a text field.
    accelerator: isMac && !shortcut?.startsWith('Mod+') ? undefined : shortcut?.replace('Mod+', 'CmdOrCtrl+'),
    registerAccelerator: false,
    click: () => send(id),
  })
  const roles: Partial<Record<MenuItem['menu'], Entry['role'][]>> = {
    File: [isMac ? 'close' : 'quit'],
    View: ['togglefullscreen'],
  }
  const menus = [...new Set(items.map(({ menu }) => menu))].map((label): Entry => {
    const own = items.filter(({ menu }) => menu === label).map(entryOf)
    const native = roles[label]?.map((role): Entry => ({ role })) ?? []
    return { label, submenu: native.length > 0 ? [...own, { type: 'separator' }, ...native] : own }
  })
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus
}
