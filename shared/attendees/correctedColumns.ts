import { eitherOf, higher } from '../merge/choose';
import { noStamp, type Stamp } from '../merge/stamp';
import { limits } from '../protocol/fields';
import type { Attendee } from './attendee';

// An import writes all of an attendee's columns under one stamp, which keeps a long list small. A column
// that a desk has corrected has a stamp of its own, and lies over whatever the import wrote.

type Columns = Attendee['extras'];

const prefix = 'extras.';

/** A corrected column's name in `stamps` and `correctedAt`. */
export const columnKey = (header: string): string => `${prefix}${header}`;

export const correctedColumnsOf = ({ correctedAt }: Pick<Attendee, 'correctedAt'>): string[] =>
  Object.keys(correctedAt).flatMap((key) =>
    key.startsWith(prefix) ? key.slice(prefix.length) : [],
  );

export const cellOf = (columns: Columns, header: string): string | undefined =>
  Object.hasOwn(columns, header) ? columns[header] : undefined;

/** The columns with some of them set. An empty text removes its column. */
export function withCells(columns: Columns, cells: Columns): Columns {
  return Object.fromEntries(
    Object.entries({ ...columns, ...cells }).filter(
      ([header, value]) => value || !Object.hasOwn(cells, header),
    ),
  );
}

/** The columns of two copies that one write gave them. They differ where a desk has corrected one copy. */
export function unionOfColumns(a: Columns, b: Columns): Columns {
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((header) => [
      header,
      eitherOf(cellOf(a, header), cellOf(b, header)) as string,
    ]),
  );
}

function correctionOf(
  copy: Attendee,
  header: string,
): { stamp: Stamp; at: string | undefined; value: string } {
  const at = copy.correctedAt[columnKey(header)];
  const stamp = (at && copy.stamps[columnKey(header)]) ?? noStamp;
  return { stamp, at, value: cellOf(copy.extras, header) ?? '' };
}

/** Lays each column's latest correction in the copies over `merged`, if it is stamped `above` that. */
export function addCorrectedColumns(merged: Attendee, copies: Attendee[], above: Stamp): void {
  for (const header of new Set(copies.flatMap(correctedColumnsOf))) {
    const latest = copies
      .map((copy) => correctionOf(copy, header))
      .reduce((a, b) => higher(a, b, ({ stamp }) => stamp));
    if (!latest.at || latest.stamp <= above) continue;
    merged.extras = withCells(merged.extras, { [header]: latest.value });
    merged.stamps[columnKey(header)] = latest.stamp;
    merged.correctedAt[columnKey(header)] = latest.at;
  }
}

export const hasTooManyColumns = ({ extras }: Pick<Attendee, 'extras'>): boolean =>
  Object.keys(extras).length > limits.extraColumns;

/**
 * The columns of two merged copies, cut to the limit beyond which a record cannot be read. Corrected ones stay
 * first, since a file can be imported again. The rest go by their names, so that every copy cuts the same.
 */
export function columnsWithinLimit(merged: Attendee): Columns {
  if (!hasTooManyColumns(merged)) return merged.extras;
  const headers = Object.keys(merged.extras).sort();
  const corrected = headers.filter((header) => merged.correctedAt[columnKey(header)]);
  const kept = [...new Set([...corrected, ...headers])].slice(0, limits.extraColumns);
  return Object.fromEntries(
    Object.entries(merged.extras).filter(([header]) => kept.includes(header)),
  );
}
