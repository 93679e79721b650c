import { english } from '#shared/messages/translator';
import type { SourceListing, SourceStatus } from '#shared/sources/source';

export const nameOfSource = ({ kind, account, event, url }: SourceListing): string =>
  `${kind} ${[account, event].filter(Boolean).join('/') || url}`;

/** A source's status as `--json` prints it, with the failure in English. */
export type PrintedSource = Omit<SourceStatus, 'failure'> & { failure: string | null };

export const printedSource = ({ failure, ...status }: SourceStatus): PrintedSource => ({
  ...status,
  failure: failure && english.format(failure),
});

export function describeSource(source: PrintedSource): string {
  const { writesBack, lastPassAt, failure, refusals } = source;
  return [
    `${nameOfSource({ ...source, failure: null })}${writesBack ? ', writing back' : ''}.`,
    lastPassAt && `Last good pass: ${lastPassAt}.`,
    failure,
    refusals.length > 0 && `Check-ins that the shop refused: ${refusals.length}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
