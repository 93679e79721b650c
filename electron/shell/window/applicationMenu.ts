import type { MenuItemConstructorOptions } from 'electron';
import type { Translator } from '#shared/messages/translator';

const editRoles = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;
const appRoles = ['about', 'hide', 'hideOthers', 'unhide', 'quit'] as const;
const windowRoles = ['minimize', 'zoom', 'front'] as const;
type Role = [...typeof editRoles, ...typeof appRoles, ...typeof windowRoles][number];

/**
 * Elsewhere than on macOS, no menu means no stray shortcuts. macOS has no copy and paste without a menu,
 * and keeps the last one when it is given none. So a locked kiosk gets one that cannot quit or hide it.
 */
export function menuTemplate(
  platform: string,
  kiosk: boolean,
  { t }: Pick<Translator, 't'>,
): MenuItemConstructorOptions[] | null {
  if (platform !== 'darwin') return null;
  // Electron's own labels are English whatever the system speaks.
  const itemsFor = (roles: readonly Role[]): MenuItemConstructorOptions[] =>
    roles.map((role) => ({ role, label: t(`menu.${role}`) }));
  const edit = { label: t('menu.editMenu'), submenu: itemsFor(editRoles) };
  if (kiosk) return [{ label: 'Foyer', submenu: [] }, edit];
  return [
    { label: 'Foyer', submenu: itemsFor(appRoles) },
    edit,
    { role: 'windowMenu', label: t('menu.windowMenu'), submenu: itemsFor(windowRoles) },
  ];
}
