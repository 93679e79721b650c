import type { StatusMeaning } from '#shared/imports/importOptions';
import { headingMeaning } from '../../vocabulary/phrases';
import { plainWords } from '../../vocabulary/plainWords';
import { subheadingMark } from '../table/sections';
import type { Row } from '../table/table';
import type { RowContext } from './rowContext';

interface HeadingState {
  heading: string;
  meaning: StatusMeaning;
}

/** A sheet of another year may hold people who are not coming to this one. */
function sheetMeaning({
  name,
  isFirst,
}: NonNullable<RowContext['sheet']>): StatusMeaning | undefined {
  const meaning = headingMeaning(name);
  if (isFirst) return meaning ?? 'valid';
  return meaning === 'valid' && /(19|20)\d\d/.test(name) ? undefined : meaning;
}

/** Returns a function that gives what a row's sheet and section say of it, and asks where that is unknown. */
export function createHeadingReader({
  sheet,
  choices,
  findings,
}: RowContext): (row: Row) => HeadingState[] {
  const chosen = new Map(
    Object.entries(choices.words).map(([word, meaning]) => [plainWords(word), meaning]),
  );
  const ofSheet = sheet && (chosen.get(plainWords(sheet.name)) ?? sheetMeaning(sheet));
  const ofSections = new Map<string, StatusMeaning | undefined>();

  function sectionMeaning(section: string, { cells }: Row): StatusMeaning | undefined {
    if (section.includes(subheadingMark)) return undefined;
    // A heading that its first person has as a value, such as their company, only sorts the list.
    const isValue = cells.some((cell) => plainWords(cell) === plainWords(section));
    return headingMeaning(section) ?? (isValue ? 'valid' : undefined);
  }

  return (row) => {
    const states: HeadingState[] = [];
    function add(heading: string, meaning: StatusMeaning | undefined): void {
      if (meaning) states.push({ heading, meaning });
      else findings.ask(row.number, { kind: 'heading', column: heading, cell: heading });
    }
    const { section } = row;
    if (sheet) add(sheet.name, ofSheet);
    if (!section) return states;
    if (!ofSections.has(section))
      ofSections.set(section, chosen.get(plainWords(section)) ?? sectionMeaning(section, row));
    add(section, ofSections.get(section));
    return states;
  };
}
