import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { nextStamp } from '#shared/merge/stamp';
import { features, featuresIgnoredBy, keysUnknownTo } from '#shared/protocol/features';
import { defaultSettings } from '#shared/settings/settings';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { withHubFile } from '#electron/hub/database/sqliteHubDatabase';
import { readRecord } from '#electron/hub/storage/recordReads';
import { createWriteQueue } from '#electron/hub/storage/writeQueue';
import { createOrganiserApi } from '#electron/station/http/organiserApi';
import { eventFolder } from '#electron/database/eventFolder';
import { addComputer, openHall } from '../../support/hall';
import { backUp, idOf } from '../../support/hostLoss';
import { addComputerOf, addStationOf, loadRelease, today } from '../../support/released';
import { startTestHub, type TestHub } from '../../support/testHub';

const versions = { 1: await loadRelease(1), 2: await loadRelease(2), 3: today };

const save = (station, section: string, value) =>
  station.pending.submit({ type: 'setting.save', subjectId: section, payload: { section, value } });

const settingsAt = async (hub: TestHub) => (await hub.api('GET', '/settings')).body;

/** Changes a record at the hub as a later version would, with keys that today's code does not know. */
const rewrite = (hub: TestHub, kind, id: string, change) =>
  createWriteQueue(hub.database)(async (unitOfWork) => {
    const before = await unitOfWork.get(kind, id);
    unitOfWork.put(kind, change(before), before);
  });

const withLaterField = (attendee) => ({
  ...attendee,
  later: 'kept',
  stamps: { ...attendee.stamps, later: nextStamp(new Date().toISOString(), attendee.stamp) },
  checkIns: attendee.checkIns.map((fact) => ({ ...fact, later: 'kept' })),
});

describe('a save of the settings', () => {
  test('from a format-1 desk keeps what format 2 added', async () => {
    const hub = await startTestHub();
    const talk = { title: 'Opening', startsAt: '2027-05-14T09:00:00.000Z', room: 'Hall' };
    const dinner = { ...mainEntrance, id: 'dinner', exclusive: true };
    await hub.api('PUT', '/settings/lists', [{ ...mainEntrance, eachDay: true }, dinner]);
    await hub.api('PUT', '/settings/badge', { ...defaultBadgeDesign, foldOver: true });
    await hub.api('PUT', '/settings/selfService', { walkIns: false, byEmail: false });
    await hub.api('PUT', '/settings/talks', [talk]);
    const old = await addStationOf(versions[1], hub, 'organiser');
    await hub.settle(old);

    const added = { title: 'Another', startsAt: talk.startsAt };
    save(old, 'lists', [
      { ...mainEntrance, name: 'Front door' },
      { ...mainEntrance, id: 'new' },
      dinner,
    ]);
    save(old, 'badge', { ...old.settings().badge, layout: 'plain' });
    save(old, 'selfService', { walkIns: true });
    save(old, 'talks', [added, ...old.settings().talks]);
    await hub.settle(old);

    const { lists, badge, selfService, talks } = await settingsAt(hub);
    expect(lists).toEqual([
      { ...mainEntrance, name: 'Front door', eachDay: true },
      { ...mainEntrance, id: 'new' },
      dinner,
    ]);
    expect(badge).toMatchObject({ layout: 'plain', foldOver: true });
    expect(selfService).toEqual({ walkIns: true, byEmail: false });
    expect(talks).toEqual([added, talk]);
  });

  test.each([2, 3])(
    'from a format-%i desk keeps a later format’s keys, and removes its own',
    async (format) => {
      const hub = await startTestHub();
      await hub.api('PUT', '/settings/lists', [{ ...mainEntrance, eachDay: true }]);
      await rewrite(hub, 'setting', 'lists', (section) => ({
        ...section,
        value: [{ ...section.value[0], later: { a: 1 } }],
      }));
      const desk = await addStationOf(versions[format], hub, 'organiser');
      await hub.settle(desk);
      save(desk, 'lists', [{ ...mainEntrance, name: 'Front door' }]);
      await hub.settle(desk);
      expect((await settingsAt(hub)).lists).toEqual([
        { ...mainEntrance, name: 'Front door', later: { a: 1 } },
      ]);
    },
  );

  test('that waited in a format-1 outbox keeps what format 2 added, also when sent after an upgrade', async () => {
    const hub = await startTestHub();
    await hub.api('PUT', '/settings/lists', [{ ...mainEntrance, eachDay: true }]);
    const old = await addStationOf(versions[1], hub, 'organiser');
    await hub.settle(old);
    old.goOffline();
    save(old, 'lists', [{ ...mainEntrance, capacity: 40 }]);
    await hub.settle(await old.upgrade());
    expect((await settingsAt(hub)).lists).toMatchObject([{ capacity: 40, eachDay: true }]);
  });
});

describe('a later format’s keys in a record', () => {
  async function hubWithLaterKeys() {
    const hub = await startTestHub();
    await hub.importFile('Name,Ticket code\nAda,A\n');
    await hub.api('PUT', '/settings/dashboard', { shortNames: true });
    const backup = await backUp(hub);
    const { attendeeId: id } = (await hub.api('POST', '/check-ins', { ticketCode: 'A' })).body;
    await rewrite(hub, 'attendee', id, withLaterField);
    return { hub, backup, id };
  }
  const whole = { later: 'kept', checkIns: [{ later: 'kept' }] };

  test.each([
    [2, 3],
    [3, 2],
  ])(
    'come back after a restore, with a format-%i desk giving back before a format-%i one',
    async (...formats) => {
      const { hub, backup } = await hubWithLaterKeys();
      await hub.api('PUT', '/settings/dashboard', { shortNames: false });
      await rewrite(hub, 'setting', 'dashboard', (section) => ({
        ...section,
        value: { ...section.value, later: 1 },
      }));
      const desks = [];
      for (const format of formats)
        desks.push(await addStationOf(versions[format], hub, 'organiser'));
      await hub.settle(...desks);
      for (const desk of desks) desk.goOffline();
      await restoreBackup(backup, hub.folder);
      for (const desk of desks) {
        desk.goOnline();
        await hub.settle(desk);
      }
      expect(await hub.attendees()).toMatchObject([whole]);
      expect((await settingsAt(hub)).dashboard).toEqual({ shortNames: false, later: 1 });
    },
  );

  test('outlast edits and imports, and reach a desk once it is upgraded', async () => {
    const { hub, id } = await hubWithLaterKeys();
    const old = await addStationOf(versions[2], hub);
    await hub.settle(old);
    await old.attendees.update(id, { company: 'Lumen' });
    await hub.importFile('Name,Ticket code,Ticket type\nAda,A,VIP\n');
    await hub.settle(old);
    expect(old.directory.get(id)).not.toHaveProperty('later');

    const desk = await old.upgrade();
    await expect
      .poll(() => desk.directory.get(id))
      .toMatchObject({ ...whole, company: 'Lumen', ticketType: 'VIP' });
  });
});

test('a format-2 standby and organiser are not told of a role that they do not know', async () => {
  const hall = await openHall('a server on SQLite');
  const { hub } = hall.server;
  await hub.enrolAs('door', 'Phone');
  const north = await addComputerOf(versions[2], hall, 'North', 'standby');
  await expect
    .poll(async () => (await hub.api('GET', '/stations')).body.items)
    .toEqual(
      expect.arrayContaining([
        expect.objectContaining({ name: 'Phone' }),
        expect.objectContaining({
          id: north.id,
          standby: expect.objectContaining({ copy: expect.objectContaining({ behind: 0 }) }),
        }),
      ]),
    );
  const organiser = await addComputerOf(versions[2], hall, 'Old organiser', 'organiser');
  expect((await organiser.organiser().stations()).map(({ name }) => name)).not.toContain('Phone');
});

test('an upgraded standby copies everything again, with what its old format left out', async () => {
  const hall = await openHall('a server on SQLite');
  const { hub } = hall.server;
  const [{ id }] = await hub.attendees();
  await rewrite(hub, 'attendee', id, withLaterField);
  const old = await addComputerOf(versions[2], hall, 'North', 'standby');
  await expect.poll(() => old.controller.standby()).toBeTruthy();
  await old.controller.standby().current;
  await old.switchOff();

  const north = addComputer(hall.lan, 'North', {}, {}, old.folder);
  await expect.poll(() => north.deskRole.standby()).toBeTruthy();
  await north.deskRole.standby()!.current;
  await north.switchOff();
  const copied = withHubFile(eventFolder(old.folder).standbyFile, ({ reader }) =>
    readRecord(reader, 'attendee', id),
  );
  expect(await copied).toMatchObject({ later: 'kept' });
});

test('a desk refuses what its format-1 hub cannot store, says why, and saves the rest', async () => {
  const old = await versions[1].startTestHub();
  await old.importFile('Name,Ticket code\nAda,A\n');
  const desk = await addStationOf(today, old, 'organiser');
  await old.settle(desk);
  const id = idOf(desk, 'A');

  expect(() => save(desk, 'lists', [{ ...mainEntrance, eachDay: true }])).toThrow(
    '“Start afresh each day” needs a newer Foyer on the host.',
  );
  expect(() => save(desk, 'verdict', { fields: [] })).toThrow('newer Foyer');
  const note = { id: randomUUID(), text: 'Late' };
  expect(() =>
    desk.pending.submit({ type: 'attendee.note', subjectId: id, payload: note }),
  ).toThrow('newer Foyer');
  await expect(desk.attendees.update(id, { alert: 'Speaker' })).rejects.toThrow('newer Foyer');

  save(desk, 'lists', [{ ...mainEntrance, capacity: 40, eachDay: false }]);
  await desk.attendees.update(id, { company: 'Lumen', alert: null });
  await old.settle(desk);
  expect(desk.live).toMatchObject({ connection: { hubFormat: 1 }, attention: { refusals: [] } });
  expect(desk.settings().lists).toMatchObject([{ capacity: 40 }]);
});

test('the hub says which format each station speaks, and none for a script', async () => {
  const hub = await startTestHub();
  const desks = [];
  for (const format of [1, 2, 3])
    desks.push(await addStationOf(versions[format], hub, 'organiser'));
  await hub.settle(...desks);
  await hub.api('GET', '/changes');
  const stations = await createOrganiserApi(desks[2].http).stations();
  expect(stations.map(({ format }) => format)).toEqual([undefined, 1, 2, 3]);
});

test('an older station is said to ignore only what is set up, and matters to its role', () => {
  const settings = {
    ...defaultSettings,
    lists: [{ ...mainEntrance, eachDay: true, exclusive: false }],
    verdict: { fields: ['company'] },
  };
  const ignored = (role, format) => featuresIgnoredBy({ role, format }, settings);
  expect(ignored('registrar', 1)).toEqual(['eachDay', 'verdictFields']);
  expect(ignored('self-service', 1)).toEqual(['eachDay']);
  expect([ignored('game', 1), ignored('registrar', 2)]).toEqual([[], []]);
});

test.each([1, 2])(
  'the table of features has every setting and field that format %i lacks',
  (format) => {
    /** The keys of each section, or of its items. */
    const keysOf = ({ choiceSchema }) =>
      Object.fromEntries(
        choiceSchema.options.map(({ shape }) => {
          const schema = z.toJSONSchema(shape.value, { io: 'input', unrepresentable: 'any' });
          return [shape.section.value, Object.keys((schema.items ?? schema).properties)];
        }),
      );
    const [now, then] = [keysOf(today), keysOf(versions[format])];
    const newer = Object.values(features).filter(({ since }) => since > format);

    const wholeSections = newer.flatMap(({ section, keys }) => (section && !keys ? section : []));
    expect([...Object.keys(then), ...wholeSections].sort()).toEqual(Object.keys(now).sort());
    for (const [section, keys] of Object.entries(then))
      expect([...keys, ...keysUnknownTo(format, section)].sort()).toEqual(now[section].sort());
    const fields = newer
      .flatMap((feature) => feature.fields ?? [])
      .filter((field) => field !== 'columns');
    expect([...versions[format].detailFields, ...fields].sort()).toEqual(
      today.detailFields.toSorted(),
    );
  },
);
