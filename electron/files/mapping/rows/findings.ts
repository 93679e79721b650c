import type { ColumnField } from '#shared/imports/importOptions';
import type { ImportQuestion } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import type { KeyWith, ParamsWithout } from '#shared/messages/partialParams';
import { english } from '#shared/messages/translator';

const maxRowsNamed = 5;
const maxQuestions = 30;

/** "row 4", or "rows 4, 9, 12 and 20 more". */
function rowList(rows: number[]): Message {
  const distinct = [...new Set(rows)];
  const named = distinct.slice(0, maxRowsNamed);
  const more = distinct.length - named.length;
  return more > 0
    ? message('import.note.manyRows', { numbers: named, more })
    : message('import.note.rows', { numbers: named, count: named.length });
}

/** A cell that can be read in more than one way. */
type Doubt = { column: string; cell: string } & (
  | { kind: 'date-order' }
  | { kind: 'status-word'; word: string }
  | { kind: 'column'; field: ColumnField }
);

/** Gathers what is worth saying about rows, so that a thousand alike make one sentence. */
export interface Findings {
  note<K extends KeyWith<'rows'>>(row: number, key: K, ...params: ParamsWithout<K, 'rows'>): void;
  ask(row: number, doubt: Doubt): void;
  notes(): Message[];
  questions(): ImportQuestion[];
}

export function wordingOf(
  questionMessage: Message,
): Pick<ImportQuestion, 'message' | 'questionMessage'> {
  return { message: english.format(questionMessage), questionMessage };
}

function questionOn(doubt: Doubt, rows: number[]): ImportQuestion {
  const { column, cell } = doubt;
  const params = { column, cell, rows: rowList(rows) };
  switch (doubt.kind) {
    case 'date-order':
      return { kind: doubt.kind, ...wordingOf(message('import.question.dateOrder', params)) };
    case 'status-word': {
      const question = message('import.question.statusWord', params);
      return { kind: doubt.kind, word: doubt.word, ...wordingOf(question) };
    }
    case 'column': {
      const question = message(
        cell ? 'import.question.column' : 'import.question.emptyCells',
        params,
      );
      return { kind: doubt.kind, column, field: doubt.field, ...wordingOf(question) };
    }
  }
}

/** Doubts with one id make one question. */
function idOf(doubt: Doubt): string {
  if (doubt.kind === 'status-word') return `word ${doubt.word.toLowerCase()}`;
  return doubt.kind === 'column' ? `column ${doubt.column}` : doubt.kind;
}

export function createFindings(): Findings {
  const noted = new Map<string, { key: string; params?: object; rows: number[] }>();
  const asked = new Map<string, { doubt: Doubt; rows: number[] }>();
  return {
    note(row: number, key: string, params?: object) {
      const id = params ? key + JSON.stringify(params) : key;
      if (!noted.get(id)?.rows.push(row)) noted.set(id, { key, params, rows: [row] });
    },
    ask(row, doubt) {
      const id = idOf(doubt);
      if (asked.get(id)?.rows.push(row) || asked.size === maxQuestions) return;
      asked.set(id, { doubt, rows: [row] });
    },
    notes: () =>
      [...noted.values()].map(({ key, params, rows }) => ({
        key,
        params: { ...params, rows: rowList(rows) },
      })),
    questions: () => [...asked.values()].map(({ doubt, rows }) => questionOn(doubt, rows)),
  };
}
