import { message, type Message } from '../messages/message';
import type { ImportSummary } from './importReport';
import { quoted } from './quoted';

/** Where a file's statuses come from, or that it has none. */
export function describeStatusSource({ kind, statusColumns, shop }: ImportSummary): Message {
  if (shop) return message('import.summary.fromShop', { shop });
  if (kind === 'arrivals') return message('import.summary.arrivals');
  const columns = statusColumns.map(quoted);
  return columns.length > 0
    ? message('import.summary.statusFrom', { count: columns.length, columns })
    : message('import.summary.noStatus');
}
