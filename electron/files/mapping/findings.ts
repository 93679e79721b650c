import type { ImportQuestion } from '#shared/imports/importReport';

/** "row 4", or "rows 4, 9, 12 and 20 more". */
function rowList(rows: number[]): string {
  const more = rows.length > 5 ? ` and ${(rows.length - 5).toLocaleString('en')} more` : '';
  return `${rows.length === 1 ? 'row' : 'rows'} ${rows.slice(0, 5).join(', ')}${more}`;
}

/** Gathers what is worth saying about rows, so that a thousand alike make one sentence. */
export interface Findings {
  /** `sentence` holds "{rows}" where the rows are to be named. */
  note(sentence: string, row: number): void;
  ask(question: ImportQuestion, row: number): void;
  notes(): string[];
  questions(): ImportQuestion[];
}

const maxQuestions = 30;

export function createFindings(): Findings {
  const noted = new Map<string, number[]>();
  const asked = new Map<string, { question: ImportQuestion; rows: number[] }>();
  const filled = (sentence: string, rows: number[]): string =>
    sentence.replace('{rows}', rowList(rows));
  return {
    note(sentence, row) {
      if (!noted.get(sentence)?.push(row)) noted.set(sentence, [row]);
    },
    ask(question, row) {
      const key =
        question.kind === 'status-word' ? `word ${question.word.toLowerCase()}` : question.kind;
      if (asked.get(key)?.rows.push(row) || asked.size === maxQuestions) return;
      asked.set(key, { question, rows: [row] });
    },
    notes: () => [...noted].map(([sentence, rows]) => filled(sentence, rows)),
    questions: () =>
      [...asked.values()].map(({ question, rows }) => ({
        ...question,
        message: filled(question.message, rows),
      })),
  };
}
