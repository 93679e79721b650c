import type { ImportChoices, RememberedChoices } from '#shared/imports/importOptions';
import { columnNamed, type Column } from '../table/column';

const maxRemembered = 20;

/** A newer export may have gained or lost a few columns, and is still the same kind of file. */
function isSameKind(a: string[], b: string[]): boolean {
  const shared = a.filter((label) => b.includes(label)).length;
  return shared / Math.max(a.length, b.length) >= 0.7;
}

/** The choices made last time for this kind of file, with the new ones laid over them. */
export function withRemembered(
  choices: ImportChoices,
  columns: Column[],
  remembered: RememberedChoices,
): ImportChoices {
  const labels = columns.map(({ label }) => label);
  const chosen = Object.entries(choices.columns).map(
    ([name, field]) => [columnNamed(columns, name)?.label ?? name, field] as const,
  );
  const earlier = remembered.find((entry) => isSameKind(entry.labels, labels));
  const stillThere = Object.entries(earlier?.columns ?? {}).filter(([label]) =>
    labels.includes(label),
  );
  return {
    ...choices,
    columns: Object.fromEntries([...stillThere, ...chosen]),
    words: { ...earlier?.words, ...choices.words },
  };
}

export function remember(
  { columns, words }: ImportChoices,
  fileColumns: Column[],
  remembered: RememberedChoices,
): RememberedChoices {
  if (Object.keys({ ...columns, ...words }).length === 0) return remembered;
  const labels = fileColumns.map(({ label }) => label);
  const others = remembered.filter((entry) => !isSameKind(entry.labels, labels));
  return [{ labels, columns, words }, ...others].slice(0, maxRemembered);
}
