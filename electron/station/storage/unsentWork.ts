import type { StationStore } from './stationStore';

/** What the hub has not taken, as JSON that `POST /api/v1/operations` accepts, and a person can read. */
export function unsentWork({ outbox, directory, identity }: StationStore): string {
  const refused = outbox
    .refused()
    .map(({ operation, problem }) => ({ ...operation, refusedBecause: problem.detail }));
  const operations = [...refused, ...outbox.waiting()].map((operation) => {
    const { name, ticketCode } = directory.get(operation.subjectId) ?? {};
    return { ...operation, about: { name, ticketCode } };
  });
  return `${JSON.stringify({ station: identity().name, operations }, null, 2)}\n`;
}
