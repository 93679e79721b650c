import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { deskWithoutScreen, slowBridge } from '../../support/deskOnWire';
import { startTestHub } from '../../support/testHub';

// The desk's state machine on a real station, with keys, scans, clicks, late answers and other desks'
// changes in any order.

const list = `Name,Ticket code,Status,Order
Ada Quill,AQ-1001,paid,1
Bo Marsh,BM-1002,paid,1
Di Vrana,DV-1003,unpaid,2
Eva Lund,EL-1004,paid,3
John Smith,JS-1005,paid,4
John Smith,JS-1006,paid,5
Marcus Webermann,MW-1007,paid,6
Mark Weber,MW-1008,paid,7
Sarah Khanna,SK-1009,paid,8
`;
const codes = list.match(/\w\w-\d{4}/g)!;

/** What is typed, and the ticket of the one person whom it can mean. */
const meanings = {
  'Ada Quill': 'AQ-1001',
  'Eva Lund': 'EL-1004',
  vran: 'DV-1003',
  'BM-1002': 'BM-1002',
  'Mark Weber': 'MW-1008',
  'John Smith': null,
  'Sarah Khan': null,
  'Marc Weber': null,
  m: null,
  '': null,
};

const index = fc.nat(8);
const action = (name: string, weight: number, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});
const anyAction = fc.oneof(
  action('type', 5, fc.constantFrom(...Object.keys(meanings))),
  action('enter', 5),
  action('scan', 3, fc.constantFrom(...codes, 'NOBODY-1')),
  action('arrow', 2, fc.constantFrom(1, -1), fc.boolean()),
  action('clickRow', 1, index),
  action('tick', 2, index),
  action('clickCheckIn', 1, index),
  action('goOn', 1),
  action('undo', 1),
  action('escape', 1),
  action('filter', 1, fc.constantFrom('all', 'not-arrived')),
  action('deliver', 8, index),
  action('settle', 4),
  action('otherDesk', 2, fc.constantFrom('admit', 'cancel'), index),
  // Only people without whom each text still means the same.
  action('otherDesk', 1, fc.constant('delete'), fc.constantFrom(0, 2, 3, 8)),
);

async function play(station, people, actions) {
  const clock = { now: 0 };
  const bridge = slowBridge(station);
  vi.stubGlobal('window', { foyer: bridge });
  const desk = deskWithoutScreen(bridge, clock);
  const holderOf = (code) => people.find(({ ticketCode }) => ticketCode === code)?.id;
  const factsOf = () =>
    people.flatMap(({ id }) =>
      station.store.directory
        .get(id)
        .checkIns.flatMap((fact) => (fact.kind === 'in' ? { id, factId: fact.id } : [])),
    );
  const nameOf = (id) => people.find((each) => each.id === id).name;

  /** Whom the registrar has asked for, by what the screen showed then, since the desk was last idle. */
  let asked = new Set<string>();
  /** Whether the text, or a tick, or the registrar's own choice of a row came last. */
  let lastSaid = 'nothing';
  const scanned: string[] = [];
  let seen = { scans: 0, mustStay: undefined };

  function meantByEnter({ query, cursorId, ticked, marksTicks, asks, areRowsCurrent }) {
    if (marksTicks) return lastSaid === 'text' && query ? [] : ticked;
    const named = holderOf(meanings[query]);
    if (asks || lastSaid === 'row' || lastSaid === 'tick') return [cursorId, named];
    return !areRowsCurrent || cursorId === named || codes.includes(query) ? [named] : [];
  }

  async function deliver(at: number) {
    const entry = bridge.waiting[at % bridge.waiting.length];
    if (!entry) return;
    if (entry.run) {
      const before = factsOf().map(({ factId }) => factId);
      await entry.run();
      const strangers = factsOf().filter(
        ({ id, factId }) => !before.includes(factId) && !asked.has(id),
      );
      expect(
        strangers.map(({ id }) => nameOf(id)),
        'admitted unasked',
      ).toEqual([]);
      return;
    }
    bridge.waiting.splice(bridge.waiting.indexOf(entry), 1);
    if (entry.name !== 'desk.list') seen.mustStay = undefined;
    entry.answer();
    await setImmediate();
    checkScans(entry.name === 'desk.scan');
    if (bridge.waiting.every(({ name }) => name === 'desk.list')) asked = new Set();
  }

  function checkScans(wasAnswered: boolean) {
    const { verdict, scanVerdicts } = desk.screen();
    if (wasAnswered) {
      const holder = station.store.directory.get(holderOf(scanned[seen.scans]) ?? '');
      const about = verdict?.results.map(({ attendee }) => attendee?.id);
      expect(about, 'the verdict of a scan').toSatisfy(
        (ids) =>
          ids?.length === 1 && (ids[0] === holder?.id || (!ids[0] && wasDeleted.has(holder?.id))),
      );
      seen = { scans: seen.scans + 1, mustStay: verdict };
    }
    expect(scanVerdicts).toHaveLength(seen.scans);
    if (seen.mustStay && !isActingOn)
      expect(verdict, 'a late answer hid a verdict').toBe(seen.mustStay);
  }

  const wasDeleted = new Set<string>();
  /** An arrow key that waits for its rows moves on from a verdict, as it would have at once. */
  let isActingOn = false;
  const onRow = (act) => (at) => {
    const { rows } = desk.screen();
    if (rows.length > 0) act(rows[at % rows.length]);
  };
  const ask = (ids) => ids.forEach((id) => asked.add(id));

  const registrar = {
    type(text) {
      if (text !== desk.screen().query) lastSaid = 'text';
      isActingOn = false;
      desk.type(text);
    },
    enter: () => (ask(meantByEnter(desk.screen())), desk.enter()),
    arrow(by, ticks) {
      lastSaid = ticks ? 'tick' : 'row';
      isActingOn = !desk.screen().areRowsCurrent;
      desk.move(by, ticks);
    },
    clickRow: onRow((attendee) => ((lastSaid = 'row'), desk.point(attendee))),
    tick: onRow(({ id }) => ((lastSaid = 'tick'), desk.tick(id))),
    clickCheckIn: onRow(({ id }) => (ask([id]), desk.choose(id))),
    goOn() {
      const { results = [], companions = [] } = desk.screen().verdict ?? {};
      ask([...results.map(({ attendee }) => attendee?.id), ...companions.map(({ id }) => id)]);
      desk.goOn();
    },
    undo: desk.undo,
    escape: desk.escape,
    filter: desk.filter,
  };
  const others = {
    /** A scan's first keys go into the search field, and are taken out again. */
    scan(code) {
      const { query } = desk.screen();
      desk.type(query + code.slice(0, 3));
      desk.type(query);
      ask([holderOf(code)]);
      scanned.push(code);
      desk.scan(code);
    },
    deliver,
    async settle() {
      while (bridge.waiting.length > 0) await deliver(0);
      clock.now += 1_000;
      isActingOn = false;
    },
    async otherDesk(change, at) {
      const { id, deleted } = station.store.directory.get(people[at].id);
      if (deleted) return;
      if (change === 'admit') station.doorService.admit([id]);
      else if (change === 'cancel') await station.attendees.update(id, { status: 'cancelled' });
      else await station.attendees.delete(wasDeleted.add(id) && id);
      void desk.refresh();
    },
  };

  void desk.refresh();
  for (const [name, ...args] of [['settle'], ...actions, ['settle']]) {
    if (name in registrar) seen.mustStay = undefined;
    await (registrar[name] ?? others[name])(...args);
    await setImmediate();
  }
  expect(seen.scans).toBe(scanned.length);
}

/** Puts everyone back as they were imported. */
function reset(station, people) {
  station.pending.transaction(() => {
    for (const { id, status } of people) {
      const now = station.store.directory.get(id);
      const submit = (type, payload) => station.pending.submit({ type, subjectId: id, payload });
      if (now.deleted) submit('attendee.undelete', {});
      if (now.status !== status) submit('attendee.update', { status });
      station.doorService.undo(
        activeFacts(now.checkIns).map((fact) => ({ attendeeId: id, factId: fact.id })),
      );
    }
  });
}

test('each scan shows one verdict, its own, and nobody is admitted whom the screen did not show', async () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const hub = await startTestHub();
  await hub.importFile(list);
  const station = await hub.addStation();
  const people = codes.map((code) => station.store.directory.withCode(code));

  await fc.assert(
    fc.asyncProperty(fc.array(anyAction, { maxLength: 30, size: 'max' }), async (actions) => {
      reset(station, people);
      await play(station, people, actions);
    }),
    { seed: 2026, numRuns: 100, endOnFailure: true },
  );
});
