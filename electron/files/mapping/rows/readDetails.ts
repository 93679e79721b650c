import {
  detailFields,
  maxAddOns,
  type AttendeeDetails,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import type { AnyColumnField } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import { clipText } from '#shared/protocol/repairs';
import { unusable } from '../../reading/workbook';
import { parseYesNo, isPlaceholder, standsForName } from '../../vocabulary/cellWords';
import { cleanCell } from '../../vocabulary/plainWords';
import { uniqueNames, type Column } from '../table/column';
import type { Findings } from './findings';
import type { Row } from '../table/table';

export interface DetailReader {
  /** The text of a field, or null. Undefined where the file has no such column. */
  text(row: Row, field: AnyColumnField): string | null | undefined;
  /** Only the fields that the file has columns for. An empty extra column gives an empty string. */
  details(row: Row): AttendeePatch;
}

/** The ticket code in a URL: a known query parameter, or else the last part of the path. */
function codeInLink(cell: string): string {
  if (!/^https?:\/\//i.test(cell) || !URL.canParse(cell)) return cell;
  const { pathname, searchParams } = new URL(cell);
  const parameter = ['pk', 'code', 'secret', 'ticket', 'token', 'data', 'id']
    .map((name) => searchParams.get(name))
    .find(Boolean);
  return parameter ?? pathname.split('/').findLast(Boolean) ?? cell;
}

/** Removes a spreadsheet's formatting from a numeric code: "#1 234 567.0" becomes "1234567". */
function plainNumber(code: string): string {
  const [, digits] = /^#?(\d+|\d{1,3}(?:[, ]\d{3})+)(?:\.0+)?$/.exec(code) ?? [];
  return digits?.replace(/\D/g, '') ?? code;
}

function tidy(cell: string): string {
  if (isPlaceholder(cell)) return '';
  if (!/^[=']|[^ -~]| {2}/.test(cell)) return cell;
  // Exporters write ="007" or '007 so that a spreadsheet keeps the digits as text.
  const bare = cell.replace(/^="(.*)"$/, '$1').replace(/^'(?=\d+$)/, '');
  return bare.replace(/\s+/g, ' ').normalize();
}

/** Chinese, Japanese and Korean names put the family name first, and have no space. */
function joinName(parts: (string | null | undefined)[]): string | null {
  const present = parts.filter((part) => part);
  const isEastAsian = present.every((part) =>
    /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]+$/u.test(part ?? ''),
  );
  return (isEastAsian ? present.reverse().join('') : present.join(' ')) || null;
}

/** The status and the ticket's times have readers of their own. */
type ReadApart = 'status' | 'validFrom' | 'validUntil';
const fields = detailFields.filter(
  (field) => field !== 'status' && field !== 'validFrom' && field !== 'validUntil',
);

/** `verbatim` is for Foyer's own export, in which every value is meant as it stands. */
export function createDetailReader(
  columns: Column[],
  verbatim: boolean,
  findings: Findings,
): DetailReader {
  const byField = new Map<AnyColumnField, Column[]>();
  for (const column of columns)
    byField.set(column.field, [...(byField.get(column.field) ?? []), column]);
  const extraColumns = byField.get('extra') ?? [];
  // As a key, "__proto__" would be lost in JSON's round trips.
  const extraNames = uniqueNames(
    extraColumns.map(({ header }) => clipText(header, 400).replace(/^__proto__$/, 'proto')),
  );
  if (extraColumns.length > limits.extraColumns) {
    throw unusable(message('problem.file.tooManyColumns', { max: limits.extraColumns }));
  }

  /** `clean` comes before the limit, because normalising can make text longer. */
  function cellOf(
    { number, cells }: Row,
    { index, label }: Column,
    limit: number,
    clean = (cell: string) => cell,
  ): string {
    const cell = clean(cleanCell(cells[index]));
    if (cell.length <= limit) return cell;
    throw unusable(message('problem.file.cellTooLong', { row: number, column: label, max: limit }));
  }

  const text: DetailReader['text'] = (row, field) => {
    const values = byField
      .get(field)
      ?.map((column) => cellOf(row, column, limits.textLength, verbatim ? undefined : tidy));
    if (!values) return undefined;
    const filled = values.filter(Boolean);
    const isInParts = field === 'lastName' || field === 'nameReading';
    return (isInParts ? clipText(filled.join(' ')) : filled[0]) || null;
  };

  function name(
    row: Row,
    whole: AnyColumnField,
    parts: AnyColumnField[],
  ): string | null | undefined {
    if (![whole, ...parts].some((field) => byField.has(field))) return undefined;
    const joined = text(row, whole) ?? joinName(parts.map((field) => text(row, field)));
    if (joined && !verbatim && standsForName(joined)) return null;
    return joined && clipText(joined);
  }

  function code(
    row: Row,
    field: 'ticketCode' | 'externalId' | 'orderNumber',
  ): string | null | undefined {
    const cell = text(row, field);
    if (!cell || verbatim) return cell;
    if (!/^\d([.,]\d+)?E\+\d{1,3}$/i.test(cell))
      return field === 'ticketCode' ? plainNumber(codeInLink(cell)) : cell;
    const label = byField.get(field)?.[0]?.label ?? field;
    findings.note(row.number, 'import.note.roundedCodes', { column: label });
    return null;
  }

  function address(row: Row, field: 'email' | 'buyerEmail'): string | null | undefined {
    const cell = text(row, field);
    if (!cell || verbatim) return cell;
    if (cell.includes('@')) return cell.replace(/^mailto:/i, '');
    const label = byField.get(field)?.[0]?.label ?? field;
    findings.note(row.number, 'import.note.noAddress', { column: label });
    return null;
  }

  const addOns = (row: Row): string[] | undefined =>
    byField
      .get('addOns')
      ?.flatMap((column) => cellOf(row, column, maxAddOns * limits.textLength).split(/\s*\n\s*/))
      .filter((addOn) => addOn && !isPlaceholder(addOn))
      .map((addOn) => clipText(addOn))
      .slice(0, maxAddOns);

  /** A "yes" under a header such as "Needs a wheelchair" makes the header the alert's text. */
  function alert(row: Row): string | null | undefined {
    const parts = byField.get('alert')?.flatMap((column) => {
      const cell = cellOf(row, column, limits.extraValueLength, verbatim ? undefined : tidy);
      const answer = verbatim ? undefined : parseYesNo(cell);
      return (answer === undefined ? cell : answer && column.header) || [];
    });
    return parts && (clipText(parts.join(' · ')) || null);
  }

  return {
    text,
    details(row) {
      // Every field is named, so that the compiler asks for a new one.
      const details: { [F in Exclude<keyof AttendeeDetails, ReadApart>]: AttendeePatch[F] } = {
        name: name(row, 'name', ['firstName', 'middleName', 'lastName']),
        firstName: text(row, 'firstName'),
        lastName: text(row, 'lastName'),
        preferredName: text(row, 'preferredName'),
        nameReading: text(row, 'nameReading'),
        email: address(row, 'email'),
        company: text(row, 'company'),
        ticketType: text(row, 'ticketType'),
        ticketCode: code(row, 'ticketCode'),
        buyer: name(row, 'buyer', ['buyerFirstName', 'buyerLastName']),
        buyerEmail: address(row, 'buyerEmail'),
        addOns: addOns(row),
        alert: alert(row),
        orderNumber: code(row, 'orderNumber'),
        externalId: code(row, 'externalId'),
        extras: Object.fromEntries(
          extraColumns.map((column, at) => [
            extraNames[at],
            cellOf(row, column, limits.extraValueLength).replace(/\r\n?/g, '\n'),
          ]),
        ),
      };
      const given: Record<string, unknown> = {};
      for (const field of fields) if (details[field] !== undefined) given[field] = details[field];
      return given;
    },
  };
}
