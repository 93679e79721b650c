import { v7 as timeOrderedId } from 'uuid';
import type { Attendee, AttendeeEdit } from '#shared/attendees/attendee';
import { cellOf, columnKey } from '#shared/attendees/correctedColumns';
import { needsTicket } from '#shared/documents/ticket';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { isBy, latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import { stampsOf } from '#shared/merge/mergeRecords';
import type { BulkChange, BulkUndo, Selection } from '#shared/screens/selection';
import { chunksOf } from '#electron/database/chunksOf';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';
import { newTicketCode } from './newTicketCode';
import type { SelectedPeople } from './selectedPeople';

/** Gives many people one value, as an ordinary edit of each, so that it merges like any other. */
export interface BulkChanges {
  /** Returns how many people had another value before. If it fails halfway, `undo` takes back what was done. */
  change(selection: Selection, change: BulkChange): Promise<number>;
  /** Takes back the latest change that changed anyone since this station was opened. */
  undo(): Promise<BulkUndo>;
  /** Gives a code of their own to each who has none. Returns how many those were. */
  giveTickets(selection: Selection | null): Promise<number>;
}

interface BulkParts {
  store: Pick<StationStore, 'directory' | 'identity' | 'state'>;
  pending: Pick<PendingWrites, 'submit' | 'transaction'>;
  selected: Pick<SelectedPeople, 'idsOf'>;
  now(): string;
  yieldToInput(): Promise<void>;
}

type Field = BulkChange['field'];

/** Each step is one commit, and a scan may have to wait for one. */
const peoplePerStep = 25;

const textIn = (attendee: Attendee, field: Field): string =>
  (typeof field === 'string' ? attendee[field] : cellOf(attendee.extras, field.column)) ?? '';

const stampIn = ({ stamps }: Attendee, field: Field): Stamp =>
  stamps[typeof field === 'string' ? field : columnKey(field.column)] ?? noStamp;

const editOf = (field: Field, text: string): AttendeeEdit =>
  typeof field === 'string' ? { [field]: text || null } : { columns: { [field.column]: text } };

export function createBulkChanges({
  store,
  pending,
  selected,
  now,
  yieldToInput,
}: BulkParts): BulkChanges {
  const { run: inTurn } = createTaskQueue();
  let latest: (BulkChange & { before: Map<string, string> }) | undefined;

  async function forEachListed(ids: string[], work: (attendee: Attendee) => void): Promise<void> {
    for (const some of chunksOf(ids, peoplePerStep)) {
      pending.transaction(() => {
        for (const attendee of some.map(store.directory.get))
          if (attendee && !attendee.deleted) work(attendee);
      });
      await yieldToInput();
    }
  }

  return {
    change: (selection, change) =>
      inTurn(async () => {
        const { field, value } = change;
        const before = new Map<string, string>();
        await forEachListed(await selected.idsOf(selection), (attendee) => {
          const text = textIn(attendee, field);
          if (text === value) return;
          pending.submit({
            type: 'attendee.update',
            subjectId: attendee.id,
            payload: editOf(field, value),
          });
          before.set(attendee.id, text);
          latest = { ...change, before };
        });
        return before.size;
      }),

    giveTickets: (selection) =>
      inTurn(async () => {
        let given = 0;
        await forEachListed(await selected.idsOf(selection), (attendee) => {
          if (!needsTicket(attendee)) return;
          const payload = { code: newTicketCode() };
          pending.submit({ type: 'attendee.giveTicket', subjectId: attendee.id, payload });
          given++;
        });
        return given;
      }),

    undo: () =>
      inTurn(async () => {
        if (!latest) return { restored: 0, left: 0 };
        const { field, value, before } = latest;
        const { id: stationId } = store.identity();
        const isOwn = (stamp: Stamp): boolean => isBy(stamp, stationId);
        // A format-1 hub keeps no stamps. There, the value alone tells whether it was changed since.
        const hasStamps = store.state.get('position')?.format !== 1;
        let restored = 0;
        await forEachListed([...before.keys()], (attendee) => {
          if (textIn(attendee, field) !== value) return;
          if (hasStamps && !isOwn(stampIn(attendee, field))) return;
          const payload = editOf(field, before.get(attendee.id) ?? '');
          // Stamped just above this desk's own changes, and not by the clock. So it also loses to what
          // another desk has changed meanwhile, and has yet to send.
          const ownLatest = latestStamp(stampsOf('attendee', attendee).filter(isOwn));
          pending.submit(
            { type: 'attendee.update', subjectId: attendee.id, payload },
            hasStamps
              ? { id: timeOrderedId(), at: now(), stamp: nextStamp(null, ownLatest, stationId) }
              : undefined,
          );
          restored++;
        });
        latest = undefined;
        return { restored, left: before.size - restored };
      }),
  };
}
