import type { MenuItemConstructorOptions } from 'electron';
import type { Translator } from '#shared/messages/translator';

const editRoles = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;
const appRoles = ['about', 'hide', 'hideOthers', 'unhide', 'quit'] as const;
const windowRoles = ['minimize', 'zoom', 'front'] as const;
type Role = [...typeof editRoles, ...typeof appRoles, ...typeof windowRoles][number];

/**
 * Windows and Linux get no menu, and so no unwanted shortcuts. macOS needs a menu for copy and paste,
 * and keeps the previous menu when given null, so a locked kiosk there gets one without Quit and
 * Hide.
 */
export function menuTemplate(
  platform: string,
  kiosk: boolean,
  { t }: Pick<Translator, 't'>,
): MenuItemConstructorOptions[] | null {
  if (platform !== 'darwin') return null;
  // Electron's default labels are always in English.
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
