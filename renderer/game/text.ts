import type { Direction } from '#shared/game/board';
import type { BoardKind } from '#shared/game/gameRecord';

const tenths = new Intl.NumberFormat(undefined, {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
const hundredths = new Intl.NumberFormat(undefined, {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

export const formatGameTime = (milliseconds: number): string =>
  `${hundredths.format(milliseconds / 1000)} s`;
export const formatRunningTime = (milliseconds: number): string =>
  tenths.format(Math.floor(milliseconds / 100) / 10);

const boards: Record<BoardKind, string> = { classic: 'Classic', daily: 'Daily challenge' };
const directions: Record<Direction, string> = {
  left: 'left',
  up: 'up',
  down: 'down',
  right: 'right',
};

export const text = {
  title: 'Catch the bots',
  invitation: 'Find a stranger. Share the keyboard.',
  board: 'Board',
  boards,
  rules: {
    classic: 'Catch all five, as fast as you can.',
    daily: 'Today’s bots run away. Corner them together.',
  },
  start: 'Press Enter to play',
  player: (id: number) => `Player ${id + 1}`,
  steer: (id: number, direction: Direction, key = '') =>
    `Player ${id + 1} ${directions[direction]}, key ${key}`,
  otherKeys: ['or W A S D', 'or the arrow keys'],
  initials: (id: number) => `Initials of player ${id + 1}`,
  initialsHint: 'Initials, or scan badge',
  badgeScanned: 'Badge scanned',
  badgeUnknown: 'That badge is not on the list. Type your initials instead.',
  forget: 'Play without a name',
  anonymous: 'Anonymous',
  bestTimes: 'Best times',
  noTimes: 'No times yet. Be the first!',
  arena: 'The board',
  seconds: 'seconds',
  botsLeft: 'bots left',
  won: 'All caught!',
  record: 'New record!',
  rank: (rank: number, of: number) => `Rank ${rank} of ${of}`,
  timeUp: 'Time is up',
  again: 'Play again',
  newPlayers: 'New players',
  giveUp: 'Give up',
  sound: 'Sound',
  nextTalk: (title: string | null, time: string, minutes: number) =>
    `${title ?? 'The next talk'} starts at ${time}${minutes <= 30 ? `, in ${minutes} min` : ''}`,
  eat: 'Where can I eat?',
};

export function teamName(names: (string | null)[]): string {
  // Isolated, so that a right-to-left name does not drag the other along.
  return names.some(Boolean)
    ? names.map((name) => `\u2068${name ?? text.anonymous}\u2069`).join(' & ')
    : text.anonymous;
}
