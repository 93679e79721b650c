import type { ImportReport } from '#shared/imports/importReport';
import { message } from '#shared/messages/message';
import { english } from '#shared/messages/translator';
import type { ShopList } from '#shared/sources/source';
import type { OpenSource } from './openSource';

/** Says in a new source's report which check-in list stands for the main entrance, and whom it admits. */
export function withListNotes(
  report: ImportReport,
  { kind, draft }: OpenSource,
  list: ShopList | undefined,
): ImportReport {
  if (!list) return report;
  const names = { shop: kind.name, list: list.name };
  const unpaid = draft.admitsUnpaid
    ? message('source.note.unpaidValid', names)
    : message('source.note.unpaidPending', { ...names, option: message('sources.admitsUnpaid') });
  const notes = [message('source.note.list', names), ...(list.admitsUnpaid ? [unpaid] : [])];
  return {
    ...report,
    notes: [...notes.map((note) => english.format(note)), ...report.notes],
    noteMessages: [...notes, ...(report.noteMessages ?? [])],
  };
}
