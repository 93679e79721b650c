import { isEnglish, isForeign } from '../../vocabulary/headerWords';
import { isFilled, nameFields, statusFields, type Column } from '../table/column';

/** Matches a letter that none of the vocabulary's languages uses. */
const foreignLetter =
  /(?![a-zàáâãäçèéêëìíîïñòóôõöùúûüÿßœąćęłńśźżºª\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー])\p{L}/iu;

/**
 * The unmapped columns whose headers are in an unknown language. Any of them could be the status, so
 * the user is asked about them unless they have chosen a status column.
 */
export function foreignColumns(unmapped: Column[], all: Column[], hasHeaders: boolean): Column[] {
  const hasChosenStatus = all.some(
    (column) => !unmapped.includes(column) && statusFields.includes(column.field),
  );
  if (!hasHeaders || hasChosenStatus) return [];
  const foreign = all.filter(({ header }) => isForeign(header));
  const isLanguageUnknown =
    foreign.length * 2 >= all.length &&
    !all.some(({ field, header }) => nameFields.includes(field) && isEnglish(header));
  return unmapped.filter(
    (column) =>
      column.field === 'extra' &&
      isFilled(column) &&
      foreign.includes(column) &&
      (isLanguageUnknown || foreignLetter.test(column.header)),
  );
}
