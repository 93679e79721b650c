import type { ImportChoices, RememberedChoices } from '#shared/imports/importOptions';
import { columnNamed, type Column } from '../table/column';

const maxRemembered = 20;

/** A newer export may have gained or lost a few columns, and is still the same kind of file. */
export function isSameKind(a: string[], b: string[]): boolean {
  const shared = a.filter((label) => b.includes(label)).length;
  return shared / Math.max(a.length, b.length) >= 0.7;
}

/** The choices without those that `forget` names, and without `forget` itself. */
export function withoutForgotten({ forget = [], ...choices }: ImportChoices): ImportChoices {
  const kept = <T>(answers: Record<string, T>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(answers).filter(
        ([key]) => !forget.some((each) => each.toLowerCase() === key.toLowerCase()),
      ),
    );
  return { ...choices, columns: kept(choices.columns), words: kept(choices.words) };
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
  return withoutForgotten({
    ...choices,
    columns: Object.fromEntries([...stillThere, ...chosen]),
    words: { ...earlier?.words, ...choices.words },
  });
}

export function remember(
  { columns, words }: ImportChoices,
  fileColumns: Column[],
  remembered: RememberedChoices,
): RememberedChoices {
  const labels = fileColumns.map(({ label }) => label);
  const others = remembered.filter((entry) => !isSameKind(entry.labels, labels));
  if (Object.keys({ ...columns, ...words }).length === 0) return others;
  return [{ labels, columns, words }, ...others].slice(0, maxRemembered);
}
