import { directions, type Direction } from '#shared/game/board';
import type { PlayerId } from '#shared/game/interfaces';
import type { Input } from '#shared/game/mediator';

export const digitKeys = [
  ['1', '2', '3', '4'],
  ['6', '7', '8', '9'],
] as const;

/** Each player's sets of keys, by physical position, in the order of `directions`. */
const keySets = digitKeys.map((digits, player) => [
  digits.map((digit) => `Digit${digit}`),
  digits.map((digit) => `Numpad${digit}`),
  player === 0
    ? ['KeyA', 'KeyW', 'KeyS', 'KeyD']
    : ['ArrowLeft', 'ArrowUp', 'ArrowDown', 'ArrowRight'],
]);

export function moveFor(code: string): [PlayerId, Direction] | undefined {
  for (const player of [0, 1] as const) {
    const direction =
      directions[keySets[player]?.find((keys) => keys.includes(code))?.indexOf(code) ?? -1];
    if (direction) return [player, direction];
  }
  return undefined;
}

const keyboard: Input = (press) => {
  function onKeyDown(event: KeyboardEvent): void {
    const move = event.ctrlKey || event.metaKey ? undefined : moveFor(event.code);
    if (!move) return;
    event.preventDefault();
    if (!event.repeat) press(...move);
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
};

/** The buttons of `Pad.svelte`. Uses `pointerdown`, because simultaneous touches fire no click. */
const touchPads: Input = (press) => {
  function onPointerDown({ target }: PointerEvent): void {
    const key =
      target instanceof Element
        ? target.closest<HTMLElement>('[data-game-key]')?.dataset.gameKey
        : undefined;
    const move = moveFor(`Digit${key}`);
    if (move) press(...move);
  }
  window.addEventListener('pointerdown', onPointerDown);
  return () => window.removeEventListener('pointerdown', onPointerDown);
};

function directionOn({ buttons, axes: [x = 0, y = 0] }: Gamepad): Direction | undefined {
  // In the standard gamepad mapping, these four buttons are the D-pad.
  const onDpad = directions[[14, 12, 13, 15].findIndex((button) => buttons[button]?.pressed)];
  if (onDpad || Math.hypot(x, y) < 0.6) return onDpad;
  return Math.abs(x) > Math.abs(y) ? (x < 0 ? 'left' : 'right') : y < 0 ? 'up' : 'down';
}

/** The first two gamepads. Like a key, a direction that is held counts once. */
export const gamepads: Input = (press) => {
  const held: (Direction | undefined)[] = [];
  let frame = requestAnimationFrame(function poll() {
    frame = requestAnimationFrame(poll);
    const connected = navigator.getGamepads().filter((gamepad) => gamepad !== null);
    for (const player of [0, 1] as const) {
      const direction = connected[player] && directionOn(connected[player]);
      if (direction && direction !== held[player]) press(player, direction);
      held[player] = direction;
    }
  });
  return () => cancelAnimationFrame(frame);
};

export const allControls: Input = (press) => {
  const unhooks = [keyboard, touchPads, gamepads].map((input) => input(press));
  return () => unhooks.forEach((unhook) => unhook());
};
