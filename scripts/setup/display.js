/** @returns {boolean} */
export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

export function requireDisplay() {
  if (hasDisplay()) return;
  throw new Error(
    'There is no display to open Foyer on: start it from a desktop session, or run "npm start -- hub" for a hub without a screen.',
  );
}

/**
 * @param {string[]} command
 * @returns {string[]} the command, under Xvfb where there is no display
 */
export function onSomeDisplay(command) {
  return hasDisplay() ? command : ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24', ...command];
}
