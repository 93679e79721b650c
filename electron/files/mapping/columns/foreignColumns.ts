import { isEnglish, isForeign } from '../../vocabulary/headerWords';
import { isFilled, nameFields, statusFields, type Column } from '../table/column';

/** The letters of the known languages, whose East Asian scripts are all there. */
const foreignLetter =
  /(?![a-zàáâãäçèéêëìíîïñòóôõöùúûüÿßœąćęłńśźżºª\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー])\p{L}/iu;

/**
 * The columns that are kept as details only because Foyer does not know the file's language. Any of
 * them may stop a ticket, until the user has said which column does.
 */
export function foreignColumns(open: Column[], all: Column[], hasHeaders: boolean): Column[] {
  const hasChosenStatus = all.some(
    (column) => !open.includes(column) && statusFields.includes(column.field),
  );
  if (!hasHeaders || hasChosenStatus) return [];
  const foreign = all.filter(({ header }) => isForeign(header));
  const isLanguageUnknown =
    foreign.length * 2 >= all.length &&
    !all.some(({ field, header }) => nameFields.includes(field) && isEnglish(header));
  return open.filter(
    (column) =>
      column.field === 'extra' &&
      isFilled(column) &&
      foreign.includes(column) &&
      (isLanguageUnknown || foreignLetter.test(column.header)),
  );
}
