import { message, type Message } from '../messages/message';
import type { ImportSummary } from './importReport';

/** Where a file's statuses come from, or that it has none. */
export function sourceOfStatus({ kind, statusColumns, shop }: ImportSummary): Message {
  if (shop) return message('import.summary.fromShop', { shop });
  if (kind === 'arrivals') return message('import.summary.arrivals');
  const columns = statusColumns.map((text) => message('problem.file.quoted', { text }));
  return columns.length > 0
    ? message('import.summary.statusFrom', { count: columns.length, columns })
    : message('import.summary.noStatus');
}
