import { randomUUID } from 'node:crypto';
import { playScripted } from '#shared/game/scriptedPlayers';
import { operation } from './stations';

const columns = (prefix: string) => Array.from({ length: 101 }, (_, at) => `${prefix}${at}`);
const withColumns = (prefix: string) =>
  `Name,Ticket code,${columns(prefix)}\nWide,W-1,${columns(`value ${prefix}`)}\n`;

/** Files that made a format-1 hub store a record which no station could read. */
export const poisonFiles = {
  time: 'Name,Ticket code,Checked in at\nNever,N-1,9999-12-31 23:59:59 -05:00\n',
  columns: withColumns('a'),
  moreColumns: withColumns('b'),
  header: `Name,Ticket code,${'h'.repeat(399)}😀\nHeader,H-1,kept\n`,
  company: `Name,Ticket code,Company\nGrows,G-1,${'x'.repeat(499)}\u095b\n`,
};

export const poisonScore = () =>
  operation(
    'score.submit',
    randomUUID(),
    {
      ...playScripted({ kind: 'classic', seed: 1, day: '2026-05-04' }, 100),
      players: [null, null],
    },
    '0000-01-01T00:00:00+01:00',
  );
