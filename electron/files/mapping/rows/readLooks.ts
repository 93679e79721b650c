import type { StatusMeaning } from '#shared/imports/importOptions';
import type { Look } from '../../reading/workbook';
import { plainWords } from '../../vocabulary/plainWords';
import { nameFields } from '../table/column';
import type { Row } from '../table/table';
import type { RowContext } from './rowContext';

/** The looks that may stop a ticket, each with the status word under which it is answered. */
const lookWords = {
  struck: 'Struck out',
  red: 'Red rows',
  yellow: 'Yellow rows',
  grey: 'Grey rows',
} as const satisfies Partial<Record<Look, string>>;

function answerFor(word: string, { words }: RowContext['choices']): StatusMeaning | undefined {
  return Object.entries(words).find(([each]) => plainWords(each) === plainWords(word))?.[1];
}

/** Whether a look has been given a meaning. Someone who has lost that look is then valid again. */
export const hasAnswerForLook = (choices: RowContext['choices']): boolean =>
  Object.values(lookWords).some((word) => (answerFor(word, choices) ?? 'valid') !== 'valid');

/** A row's look is that of its name, or else the one that most of its cells have. */
function lookOf({ cells, looks = {} }: Row, nameIndexes: number[]): Look | undefined {
  const all = Object.values(looks);
  const filled = cells.filter(Boolean).length;
  return (
    nameIndexes.map((index) => looks[index]).find((look) => look && look !== 'coloured') ??
    all.find((look) => all.filter((each) => each === look).length * 2 >= filled)
  );
}

/** Stripes, and a colour that every row has, only decorate the table. */
function isDecoration(look: Look, looks: (Look | undefined)[]): boolean {
  if (look === 'struck') return false;
  const alternates = looks.every((each, at) => (each === look) === (looks[at % 2] === look));
  const isStriped = look !== 'red' && looks.length >= 6 && alternates;
  return isStriped || looks.every((each) => each === look);
}

/**
 * Returns a function that gives what a row's look means, as the user has answered. It asks where there is no
 * answer yet, so call it only for tickets that are otherwise valid.
 */
export function createLookReader({
  table: { rows },
  columns,
  choices,
  findings,
}: RowContext): (row: Row) => { word: string; meaning: StatusMeaning } | undefined {
  if (!rows.some(({ looks }) => looks)) return () => undefined;
  const names = columns.flatMap(({ field, index }) => (nameFields.includes(field) ? index : []));
  const looks = rows.map((row) => lookOf(row, names));
  const telling = [...new Set(looks)].filter((look) => look && !isDecoration(look, looks));

  return (row) => {
    const look = lookOf(row, names);
    if (!look || !telling.includes(look)) return undefined;
    if (look === 'coloured') {
      findings.note(row.number, 'import.note.coloured');
      return undefined;
    }
    const word = lookWords[look];
    const meaning = answerFor(word, choices);
    if (!meaning) findings.ask(row.number, { kind: 'look', look, column: word, cell: word });
    return meaning && { word, meaning };
  };
}
