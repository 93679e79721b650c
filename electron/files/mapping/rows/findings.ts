import type { ColumnField } from '#shared/imports/importOptions';
import type { ImportQuestion } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import type { KeyWith, ParamsWithout } from '#shared/messages/partialParams';
import { english } from '#shared/messages/translator';
import type { Look } from '../../reading/workbook';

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
type Ambiguity = { column: string; cell: string } & (
  | { kind: 'date-order' }
  | { kind: 'heading' }
  | { kind: 'look'; look: Look }
  | { kind: 'status-word'; word: string }
  | { kind: 'column'; field: ColumnField }
);

/** Collects notes and questions about rows, and merges those of one kind into a single message. */
export interface Findings {
  note<K extends KeyWith<'rows'>>(row: number, key: K, ...params: ParamsWithout<K, 'rows'>): void;
  ask(row: number, ambiguity: Ambiguity): void;
  notes(): Message[];
  questions(): ImportQuestion[];
}

export function questionText(
  questionMessage: Message,
): Pick<ImportQuestion, 'message' | 'questionMessage'> {
  return { message: english.format(questionMessage), questionMessage };
}

function questionOn(ambiguity: Ambiguity, rows: number[]): ImportQuestion {
  const { column, cell } = ambiguity;
  const params = { column, cell, rows: rowList(rows) };
  switch (ambiguity.kind) {
    case 'date-order':
      return {
        kind: ambiguity.kind,
        ...questionText(message('import.question.dateOrder', params)),
      };
    case 'status-word': {
      const question = message('import.question.statusWord', params);
      return { kind: ambiguity.kind, word: ambiguity.word, ...questionText(question) };
    }
    case 'heading': {
      const question = message('import.question.heading', { heading: cell, rows: params.rows });
      return { kind: 'status-word', word: cell, ...questionText(question) };
    }
    case 'look': {
      const question = message('import.question.look', { look: ambiguity.look, rows: params.rows });
      return { kind: 'status-word', word: cell, ...questionText(question) };
    }
    case 'column': {
      const question =
        ambiguity.field === 'guests'
          ? message('import.question.guests', params)
          : message(cell ? 'import.question.column' : 'import.question.emptyCells', params);
      return { kind: ambiguity.kind, column, field: ambiguity.field, ...questionText(question) };
    }
  }
}

/** Ambiguities with the same id become one question. */
function idOf(ambiguity: Ambiguity): string {
  if (ambiguity.kind === 'status-word') return `word ${ambiguity.word.toLowerCase()}`;
  return ambiguity.kind === 'date-order' ? ambiguity.kind : `${ambiguity.kind} ${ambiguity.column}`;
}

export function createFindings(): Findings {
  const noted = new Map<string, { key: string; params?: object; rows: number[] }>();
  const asked = new Map<string, { ambiguity: Ambiguity; rows: number[] }>();
  return {
    note(row: number, key: string, params?: object) {
      const id = params ? key + JSON.stringify(params) : key;
      if (!noted.get(id)?.rows.push(row)) noted.set(id, { key, params, rows: [row] });
    },
    ask(row, ambiguity) {
      const id = idOf(ambiguity);
      if (asked.get(id)?.rows.push(row) || asked.size === maxQuestions) return;
      asked.set(id, { ambiguity, rows: [row] });
    },
    notes: () =>
      [...noted.values()].map(({ key, params, rows }) => ({
        key,
        params: { ...params, rows: rowList(rows) },
      })),
    questions: () => [...asked.values()].map(({ ambiguity, rows }) => questionOn(ambiguity, rows)),
  };
}
