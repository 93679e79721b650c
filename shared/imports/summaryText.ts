import { message, type Message } from '../messages/message';
import type { ImportSummary } from './importReport';
import { quoted } from './quoted';

/** Whether nothing in a list of attendees tells a valid ticket from another. */
export const lacksStatus = ({
  kind,
  statusColumns,
  shop,
  pending,
  cancelled,
}: ImportSummary): boolean =>
  kind === 'attendees' && !shop && statusColumns.length + pending + cancelled === 0;

/** Where a file's statuses come from, or that it has none. */
export function describeStatusSource(summary: ImportSummary): Message {
  const { kind, statusColumns, shop } = summary;
  if (lacksStatus(summary)) return message('import.summary.noStatus');
  if (shop) return message('import.summary.fromShop', { shop });
  if (kind === 'arrivals') return message('import.summary.arrivals');
  const columns = statusColumns.map(quoted);
  return columns.length > 0
    ? message('import.summary.statusFrom', { count: columns.length, columns })
    : message('import.summary.fromLayout');
}
