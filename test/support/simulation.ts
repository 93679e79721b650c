import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { stepTallies } from '#shared/counts/tallies';
import { hasCode } from '#shared/protocol/problem';
import { pick, type Random } from '#shared/random/seededRandom';
import type { HubDatabase } from '#electron/database/hubDatabase';
import { readEveryAttendee, readTallies } from '#electron/hub/storage/recordReads';
import type { StationStore } from '#electron/station/storage/stationStore';
import { networkDown, type Network, type TestStation } from './stations';

/** Drops, delays and repeats requests, and loses replies. A late repeat also arrives out of order. */
export function badNetwork(random: Random): Network {
  return async (_request, send) => {
    const luck = random();
    if (luck < 0.1) throw networkDown();
    if (luck < 0.3) await sleep(random() * 30);
    const late = () =>
      void sleep(random() * 150)
        .then(send)
        .catch(() => undefined);
    if (luck > 0.85) late();
    if (luck > 0.95) throw networkDown();
    const answer = await send();
    if (random() < 0.1) throw networkDown();
    if (random() < 0.2) await sleep(random() * 30);
    return answer;
  };
}

/** Does one thing that a registrar might. Returns the operation's id if the station confirmed it. */
export async function randomWrite(
  station: TestStation,
  random: Random,
): Promise<string | undefined> {
  const { db } = station.store;
  const lastInOutbox = () =>
    db.get<{ position: number; id: string }>(
      'SELECT position, id FROM outbox ORDER BY position DESC LIMIT 1',
    );
  const before = lastInOutbox()?.position ?? 0;
  const number = (below: number) => Math.floor(random() * below);
  // Among the newest, so that desks keep working on the same people.
  const recent = station.directory.newest(1 + number(12));
  const someone = recent.at(-1);
  const luck = random();
  try {
    if (!someone || luck < 0.25) {
      // Some names and codes come up at two desks, which makes duplicates and refusals.
      const crowd = 20 + before;
      await station.attendees.post({
        name: `Guest ${number(crowd)}`,
        ticketCode: random() < 0.2 ? `T-${number(crowd / 4)}` : undefined,
      });
    } else if (luck < 0.65)
      station.pass(someone.id, 'main', pick(['in', 'in', 'out'], random), true);
    else if (luck < 0.72)
      station.doorService.undo(
        activeFacts(someone.checkIns)
          .slice(-1)
          .map(({ id }) => ({ attendeeId: someone.id, factId: id })),
      );
    else if (luck < 0.92)
      await station.attendees.update(someone.id, {
        [pick(['email', 'buyer'], random)]: `v${number(1e9)}`,
      });
    else if (luck < 0.96) await station.attendees.delete(someone.id);
    else if (recent.length > 1) station.attention.merge(someone.id, recent[0]!.id);
  } catch (error) {
    if (!hasCode(error, 'conflict', 'not-found')) throw error;
  }
  const after = lastInOutbox();
  return after && after.position > before ? after.id : undefined;
}

/**
 * Every confirmed write is at the hub exactly once or is under "Needs attention", and every
 * station has what the hub has. Returns what it found, for a report.
 */
export async function assertNothingLost(
  database: HubDatabase,
  stores: StationStore[],
  confirmed: Set<string>,
) {
  const attendees = await readEveryAttendee(database.reader);
  const byId = new Map(attendees.map((attendee) => [attendee.id, attendee]));
  const survivor = (id: string) =>
    byId.get(id)?.mergedInto ? survivor(byId.get(id)!.mergedInto!) : byId.get(id);
  const facts = attendees
    .filter(({ mergedInto }) => !mergedInto)
    .flatMap(({ checkIns }) => checkIns);
  const applied = new Set(
    (await database.reader.selectFrom('operations').select('id').execute()).map(({ id }) => id),
  );
  const distinct = (values: unknown[], what: string) =>
    assert.equal(new Set(values).size, values.length, `${what} twice`);
  distinct(
    facts.map(({ id }) => id),
    'a check-in',
  );
  distinct(
    facts.map(({ number }) => number),
    'a check-in number',
  );
  distinct(
    attendees.map(({ number }) => number),
    'an attendee number',
  );

  const rows = stores.flatMap(({ db }) =>
    db.all<{ state: string; operation: string }>('SELECT state, operation FROM outbox'),
  );
  const operations = new Map(
    rows
      .map(({ state, operation }) => ({ state, ...JSON.parse(operation) }))
      .map((row) => [row.id, row]),
  );
  const edits = new Set(
    [...operations.values()]
      .filter(({ type }) => type === 'attendee.update')
      .flatMap(({ payload }) => Object.values(payload)),
  );
  let refused = 0;
  for (const id of confirmed) {
    assert.ok(operations.has(id), `${id} is in no outbox`);
    const { state, type, subjectId, payload } = operations.get(id);
    if (state === 'refused') {
      refused++;
      continue;
    }
    const attendee = survivor(subjectId);
    assert.ok(applied.has(id) && attendee, `the hub lacks ${type} ${id}`);
    if (type.startsWith('checkIn'))
      assert.ok(
        attendee.checkIns.some((fact) => fact.id === id),
        `the check-in ${id} is lost`,
      );
    if (type === 'attendee.merge')
      assert.equal(attendee, survivor(payload.into), `the merge ${id} is lost`);
    if (type === 'attendee.delete')
      assert.ok(byId.get(subjectId)!.deleted, `the deletion ${id} is lost`);
    if (type === 'attendee.update' && attendee.id === subjectId) {
      for (const field in payload) assert.ok(edits.has(attendee[field]), `the edit ${id} is lost`);
    }
  }

  const counted = new Map<string, number>();
  for (const body of attendees) stepTallies(counted, undefined, { kind: 'attendee', body });
  assert.deepEqual(await readTallies(database.reader), Object.fromEntries(counted));
  for (const { replica } of stores) {
    assert.deepEqual(
      new Map(replica.all('attendee').map((attendee) => [attendee.id, attendee])),
      byId,
    );
    assert.deepEqual(replica.tallies(), Object.fromEntries(counted));
  }
  return {
    confirmed: confirmed.size,
    refused,
    attendees: attendees.length,
    checkIns: facts.length,
  };
}
