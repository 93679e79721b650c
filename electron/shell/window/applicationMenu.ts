import type { MenuItemConstructorOptions } from 'electron';

/**
 * Elsewhere than on macOS, no menu means no stray shortcuts. macOS has no copy and paste without a menu,
 * and keeps the last one when it is given none. So a locked kiosk gets one that cannot quit or hide it.
 */
export function menuTemplate(
  platform: string,
  kiosk: boolean,
): MenuItemConstructorOptions[] | null {
  if (platform !== 'darwin') return null;
  return kiosk
    ? [{ label: 'Foyer', submenu: [] }, { role: 'editMenu' }]
    : [{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }];
}
