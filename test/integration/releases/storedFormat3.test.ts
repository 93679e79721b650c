// The files in fixtures/events are what users have on their disks. Never rewrite them.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ownCertificate, phoneCertificate } from '#electron/hub/stations/certificate';
import { readState } from '#electron/hub/storage/hubState';
import { pinOf } from '#electron/network/signatures';
import { startMailer } from '#electron/station/mail/mailer';
import { admissionsAt } from '../../support/hall';
import { openPhone } from '../../support/phone';
import { pretixApi } from '../../support/shops/pretix';
import { startSmtp } from '../../support/smtp';
import { startShop } from '../../support/sources';
import type { TestStation } from '../../support/stations';
import { copyOfStoredHall, recordOf } from '../../support/storedHall';
import { databases } from '../../support/testHub';

/** The hall's tokens, addresses and generated codes, and what its hub answered just before it was closed. */
const recorded = recordOf('format-3');
const { codes } = recorded;

/** 10:00 on the first of the event's two days, an hour after the recording. */
const clock = () => Date.parse('2026-05-04T08:00:00Z');
const clocks = { wall: clock, steady: clock };
const copyOfHall = () => copyOfStoredHall('format-3', clock, { clocks });

/** Whom a code admits to a list, or else why it does not. Nobody is checked in. */
function lookUp(desk: TestStation, code: string, listId = 'main') {
  desk.preferences.listId = listId;
  const [{ verdict, attendee }] = desk.doorService.scan([code], { isLookUp: true }).results;
  return verdict.kind === 'welcome' ? attendee.name : (verdict.reason ?? verdict.kind);
}

/** WB-0 was taken back, F-6 and WB-2 were a former holder's, and G-7 was the erased attendee's. */
const lookUps = [
  ['WB-1', 'main', 'already-in'],
  ['WB-0', 'main', 'unknown'],
  ['B-2', 'main', 'Bo Marsh'],
  ['C-3', 'main', 'not-valid-now'],
  ['D-4', 'main', 'not-valid-now'],
  ['E-5', 'main', 'replaced'],
  [codes.replacedBadge, 'main', 'Ed Sample'],
  [codes.givenTicket, 'main', 'Jo Speaker'],
  ['F-6', 'main', 'replaced'],
  ['WB-2', 'main', 'unknown'],
  ['F-66', 'origami', 'New Holder'],
  ['B-2', 'origami', 'not-booked'],
  ['A-1', 'shirt', 'already-in'],
  ['B-2', 'shirt', 'Bo Marsh'],
  ['G-7', 'main', 'unknown'],
];

/** A station has each record that its role may see, as the hub sent it back then, and its doors go by them. */
function expectWholeCopyAt(desk: TestStation) {
  for (const [key, body] of Object.entries(recorded.records)) {
    const [kind, id] = key.split(' ');
    if (kind === 'refusal' && desk.store.identity().role !== 'organiser') continue;
    expect(desk.store.replica.get(kind, id), key).toMatchObject(body);
  }
  expect(lookUps.map(([code, listId]) => [code, listId, lookUp(desk, code, listId)])).toEqual(
    lookUps,
  );
}

describe.each(['folder', ...databases] as const)('a hub stored in format 3 (%s)', (where) => {
  async function openHub() {
    const hall = await copyOfHall();
    const hub = await hall.openHub(where);
    return { ...hall, hub, api: hub.clientFor(recorded.token) };
  }

  test('answers as it did, gives a new desk every record, and keeps out whom it erased', async () => {
    const { hub, api } = await openHub();
    const answers = {};
    for (const route of Object.keys(recorded.answers)) {
      const { body, text } = await api('GET', route);
      // Reading an answer as text drops the byte order mark with which a CSV file begins.
      answers[route] = body ?? `\uFEFF${text}`;
    }
    // A restore leaves out join codes and the phones' links.
    const restored = { ...recorded.answers, '/phone-links': { items: [] } };
    expect(answers).toMatchObject(where === 'folder' ? recorded.answers : restored);
    expectWholeCopyAt(await hub.addStation('organiser', 'New desk', { clocks }));

    const { skipped } = await hub.importFile(
      'Name,External ID,Ticket code\nErased Example,X7,G-7\n',
    );
    expect(skipped).toMatchObject([{ reason: 'This attendee was erased.' }]);
  });

  test('keeps its certificates, its stations, its shop’s key and its last import', async () => {
    const { hub, api, forward } = await openHub();
    expect(pinOf(await ownCertificate(hub.database))).toBe(recorded.pin);
    // The phones' certificate is renewed by the computer's own date.
    const now = vi.spyOn(Date, 'now').mockImplementation(clock);
    const { cert } = await phoneCertificate(hub.database, ['127.0.0.1', 'made-up-laptop']).finally(
      () => now.mockRestore(),
    );
    expect(cert).toBe(recorded.phoneCertificate);
    expect((await api('GET', '/stations')).body.items).toEqual(
      expect.arrayContaining(recorded.stations.map((each) => expect.objectContaining(each))),
    );

    expect((await api('DELETE', '/imports/last')).body).toMatchObject({ removed: 1 });
    expect((await api('GET', '/attendees')).text).not.toContain('Late Speaker');

    const shop = await startShop(pretixApi, ['Shop Example']);
    shop.admitsUnpaid = true;
    shop.sell('Shop Newcomer', { state: 'unpaid', changedAt: '2026-05-04T07:30:00.000Z' });
    forward(recorded.urls.shop, shop.url);
    await api('POST', `/sources/${recorded.answers['/settings'].sources[0].id}/passes`, {});
    expect((await hub.attendees()).at(-1)).toMatchObject({
      name: 'Shop Newcomer',
      status: 'valid',
    });
  });

  test('takes its phone’s unsent check-in', async () => {
    const { hub } = await openHub();
    const phone = await openPhone(hub.url, clocks);
    onTestFinished(phone.close);
    phone.setOnline(false);
    Object.assign(phone.storage.saved, recordOf('format-3', 'phone.json'));
    await phone.reload();
    const verdicts = [];
    for (const code of ['WB-1', codes.replacedBadge, 'F-66', 'B-2'])
      verdicts.push(await phone.verdictOf(code, true));
    expect(verdicts).toEqual(['already-in', 'already-in', 'already-in', 'wrong-list']);

    phone.setOnline(true);
    await hub.settle(phone);
    expect(
      (await hub.attendees()).flatMap(({ name, checkIns }) =>
        checkIns
          .filter(({ stationName }) => stationName === 'Workshop phone')
          .map(({ listId, at }) => [name, listId, at.slice(0, 16)]),
      ),
    ).toEqual([
      ['Ed Sample', 'origami', '2026-05-04T07:00'],
      ['New Holder', 'origami', '2026-05-04T07:00'],
    ]);
  });
});

describe('a hall stored in format 3', () => {
  test('its host opens whole, and finishes its stopped mailing with the stored password', async () => {
    const { forward, open } = await copyOfHall();
    const smtp = await startSmtp();
    onTestFinished(smtp.close);
    forward(recorded.urls.mail, `smtp://127.0.0.1:${smtp.settings.port}`);
    const host = open('event');
    expectWholeCopyAt(host);

    let progress;
    const mailer = startMailer({
      station: host,
      toPdf: async () => Buffer.from('PDF'),
      eventLocale: () => 'en-GB',
      onProgress: (latest) => (progress = latest),
    });
    onTestFinished(mailer.close);
    expect(progress).toMatchObject({ state: 'stopped', total: 4, counts: { sent: 2, failed: 1 } });
    mailer.setStopped(false);
    await expect.poll(() => progress).toMatchObject({ state: 'finished', counts: { sent: 3 } });
    mailer.retryUnsent();
    await expect.poll(() => smtp.to()).toEqual(['di@example.org', 'bo@example.org']);
    expect(smtp.received[0].raw).toMatch(/Subject: Your ticket.*Dear Di van Vrana.*ticket\.pdf/s);
  });

  test('it keeps the phones’ port, and its printed link lets another phone join', async () => {
    const hub = await (await copyOfHall()).openHub('folder');
    expect(await readState(hub.database.reader, 'phonePort')).toBe(recorded.phonePort);
    const phone = await openPhone(hub.url, clocks);
    onTestFinished(phone.close);
    await phone.station.join(recorded.phoneLink, 'Second phone');
    await hub.settle(phone);
    expect([await phone.verdictOf('F-66'), await phone.verdictOf('B-2')]).toEqual([
      'welcome',
      'wrong-list',
    ]);
  });

  test('its standby opens whole with no host, and takes over with every record', async () => {
    const { open } = await copyOfHall();
    const standby = open('standby');
    expectWholeCopyAt(standby);
    expect(standby.desk.takings()).toMatchObject([
      { payer: { name: 'Bo Marsh' } },
      { payer: { name: 'Bo Marsh' } },
    ]);

    await standby.deskRole.takeOver();
    await expect.poll(() => standby.store.state.get('roster')?.epoch).toBe(1);
    const page = await standby.http({ method: 'GET', path: '/changes', query: { format: 3 } });
    const { changes } = JSON.parse(Buffer.from(page).toString());
    const records = Object.fromEntries(
      changes.map(({ kind, body }) => [`${kind} ${body.id}`, body]),
    );
    // The new host may already have noted that it cannot read the shop.
    const { 'setting sources': sources, ...others } = recorded.records;
    expect(records).toMatchObject(others);
  });

  test('its desk that was closed halfway through a recovery gives back what the restore lost, and delivers its unsent work', async () => {
    const { open, openHost } = await copyOfHall();
    const desk = open('recovering');
    expect(desk.store.state.get('position')?.phase).toBe('givingBack');
    expect(desk.store.outbox.waitingCount()).toBe(16);
    const host = await openHost();
    await expect
      .poll(() => [desk.store.state.get('position')?.phase, desk.store.outbox.waitingCount()])
      .toEqual(['following', 0]);
    await expect.poll(() => desk.everyone().length).toBe(13);
    const byId = (at: TestStation) => Object.fromEntries(at.everyone().map((a) => [a.id, a]));
    await vi.waitFor(() => expect(byId(host)).toEqual(byId(desk)), { timeout: 30_000 });
    expect(desk.store.outbox.refused()).toEqual([]);

    // The desk had queued Hal and Ivy to be given back. Ada and the walk-in were still marked as stale.
    expect(['WB-4', 'WB-5', 'WB-7', 'W-1'].map((code) => lookUp(host, code))).toEqual([
      'Hal Madeup',
      'Ivy Pretend',
      'already-in',
      'Lost Walk-in',
    ]);

    expect(
      ['WB-3', 'WB-6', 'D-4', codes.unsentBadge, codes.unsentTicket].map((code) =>
        lookUp(host, code),
      ),
    ).toEqual(['unknown', 'Bo Marsh', 'replaced', 'not-valid-now', 'Kit Speaker']);
    expect(host.directory.withKey('I-9')[0]!.history).toMatchObject([
      { kind: 'wristband' },
      { kind: 'payment', payment: { amount: 7, means: 'card' } },
      { kind: 'payment-taken-back' },
      { kind: 'payment', payment: { amount: 12.5, means: 'cash' } },
    ]);
    expect(host.directory.withKey('C-3')).toMatchObject([
      { validUntil: '2026-05-05T10:00:00.000Z' },
    ]);
    expect(host.directory.withKey('B-2')).toMatchObject([{ extras: { Workshops: 'Origami' } }]);
    expect(admissionsAt(host, 'B-2')).toEqual(['East']);
    await expect
      .poll(() => host.rides.all())
      .toMatchObject([{ reviewed: true }, { state: 'unknown' }, { kept: true }]);
  });
});
