import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { eventFolder } from '#electron/database/eventFolder';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { startMailer } from '#electron/station/mail/mailer';
import { scratchFolder } from '../../support/scratch';
import { startSmtp } from '../../support/smtp';
import { networkDown } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

const list = `Name,Email,Status
Ada Quill,ada@example.com,valid
Bo Marsh,bo@example.com,valid
Cy Ferro,,valid
Di Reed,di@example.com,valid
Ed Stone,ed@example.com,cancelled`;
const draft = {
  subject: 'For {name}',
  text: 'Dear {name}',
  attachment: null,
  people: null,
  again: false,
};
const everyone = ['ada@example.com', 'bo@example.com', 'di@example.com'];

function mailerAt(station) {
  const seen = { progress: null };
  const waits: number[] = [];
  const mailer = startMailer({
    station,
    toPdf: async ({ tickets }) => Buffer.from(`PDF ${tickets[0].code}`),
    eventLocale: () => 'en-GB',
    onProgress: (progress) => (seen.progress = progress),
    wait: (milliseconds, ...rest) => (waits.push(milliseconds), sleep(milliseconds, ...rest)),
    backoff: { initialMs: 5, maxMs: 40, random: Math.random },
  });
  onTestFinished(mailer.close);
  return {
    ...mailer,
    waits,
    sendNow: async (changes = {}) => mailer.send((await mailer.plan({ ...draft, ...changes })).id),
    reaches: (progress) => expect.poll(() => seen.progress).toMatchObject(progress),
  };
}

async function setUp(database = 'SQLite') {
  const [hub, smtp] = [await startTestHub(database), await startSmtp()];
  onTestFinished(smtp.close);
  await hub.importFile(list);
  await hub.api('PUT', '/mail/server', smtp.settings);
  const desk = await hub.addStation('organiser');
  const outcomes = async (at = hub) =>
    (await at.attendees()).map(({ history = [] }) =>
      history.flatMap(({ mail }) => mail?.outcome ?? []).join(),
    );
  return { hub, smtp, desk, outcomes, mailer: mailerAt(desk) };
}

/** The hub sends the next mail, and the desk hears nothing of it, nor anything more. */
function loseNextAnswer(desk) {
  return new Promise((resolve) =>
    desk.setNetwork(async (request, send) => {
      const answer = await send();
      if (request.path !== '/mail') return answer;
      desk.goOffline();
      resolve(undefined);
      throw networkDown();
    }),
  );
}

test('a refused login stops the mailing with the reason, and counts against nobody', async () => {
  const { hub, smtp, mailer, outcomes } = await setUp();
  await hub.api('PUT', '/mail/server', { ...smtp.settings, password: 'wrong' });
  await mailer.sendNow();
  await mailer.reaches({ state: 'stopped', trouble: { key: 'ride.remark.mailLoginRefused' } });
  expect((await outcomes()).join('')).toBe('');
  await expect(mailer.sendNow()).rejects.toThrow('still going out');
  await hub.api('PUT', '/mail/server', smtp.settings);
  mailer.setStopped(false);
  await mailer.reaches({ state: 'finished', counts: { sent: 3 } });
});

test('the password stays at the hub, is kept for the same server only, and serves a ride company', async () => {
  const { hub, smtp } = await setUp();
  const { server } = (await hub.api('GET', '/mail/server')).body;
  expect(server.password).toBe('');
  expect((await hub.api('PUT', '/mail/server', { ...server, host: 'localhost' })).body.field).toBe(
    'password',
  );
  expect((await hub.api('PUT', '/mail/server', server)).status).toBe(204);
  expect((await (await hub.as('registrar'))('GET', '/mail/server')).status).toBe(403);
  const company = {
    name: 'Cabs',
    vehicle: 'cab',
    rate: null,
    destination: 'Airport',
    phone: null,
    kind: 'email',
    config: { to: 'cabs@example.com' },
  };
  const route = `/transport/${randomUUID()}`;
  expect((await hub.api('PUT', route, company)).text).toBe('');
  await hub.api('POST', `${route}/test`, {});
  expect(smtp.to()).toEqual(['cabs@example.com']);
  expect((await hub.api('GET', '/transport')).text).not.toContain('hunter-2');
});

test.each(databases)(
  'on %s, each outcome is in the history, and only failures are sent again',
  async (database) => {
    const { hub, smtp, mailer, outcomes } = await setUp(database);
    Object.assign(smtp, { refused: ['bo@example.com'], hangsUpOn: 'di@example.com' });
    await mailer.sendNow();
    await mailer.reaches({
      state: 'finished',
      total: 4,
      counts: { sent: 1, failed: 1, 'no-address': 1, doubtful: 1 },
    });
    expect(await outcomes()).toEqual(['sent', 'failed', 'no-address', 'doubtful', '']);
    smtp.refused = [];
    mailer.retryUnsent();
    await mailer.reaches({ state: 'finished', total: 4, counts: { sent: 2, failed: 0 } });
    expect(smtp.to().sort()).toEqual(everyone);
    expect(await outcomes()).toEqual(['sent', 'sent', 'no-address', 'doubtful', '']);
    await hub.settle();
    expect(await mailer.plan(draft)).toMatchObject({
      recipients: 0,
      alreadyHad: 3,
      withoutAddress: 1,
    });
    expect(await mailer.plan({ ...draft, again: true })).toMatchObject({ recipients: 3 });
  },
);

test('a preview and a test reach no attendee, a name stays text, and erasing leaves no trace', async () => {
  const { hub, smtp, desk, mailer } = await setUp();
  const [{ id }, bo] = desk.everyone();
  await desk.attendees.update(id, {
    name: 'Ada" <other@example.com>,\r\nBcc: third@example.com {event}',
  });
  await desk.attendees.update(bo.id, { email: 'bo@example.com,other@example.com' });
  await desk.bulk.giveTickets([id, bo.id]);
  const plan = await mailer.plan({
    ...draft,
    attachment: { kind: 'ticket', sheet: 'A4', withListed: false },
  });
  expect(plan).toMatchObject({
    recipients: 1,
    withoutAddress: 1,
    sample: { text: expect.stringMatching(/\{event\}$/) },
  });
  await mailer.test(plan.id, 'me@example.com');
  expect(smtp.to()).toEqual(['me@example.com']);
  await mailer.send(plan.id);
  await mailer.reaches({ state: 'finished' });
  await expect(mailer.send(plan.id)).rejects.toThrow('no longer holds');
  expect(smtp.to()).toEqual(['me@example.com', 'ada@example.com']);
  const { raw } = smtp.received[1];
  expect(raw.split('\r\n\r\n')[0]).not.toMatch(/^Bcc:/m);
  expect(raw).toContain(btoa(`PDF ${desk.directory.get(id).ticketCode}`));
  await hub.api('POST', `/attendees/${id}/erase`, {});
  await hub.settle();
  const kept = [
    desk.directory.get(id),
    desk.store.state.get('mailing'),
    desk.store.state.get('mailingPlace'),
  ];
  expect(JSON.stringify(kept)).not.toMatch(/Ada|ada@|outcome/);
});

test('after a lost answer and a restart of the desk, it goes on, and nobody gets two', async () => {
  const { smtp, desk, mailer } = await setUp();
  await Promise.all([loseNextAnswer(desk), mailer.sendNow()]);
  await mailer.close();
  await mailerAt(await desk.restart()).reaches({
    state: 'finished',
    counts: { sent: 3, doubtful: 0 },
  });
  expect(smtp.to()).toEqual(everyone);
});

test('a hub restored from before the mailing shows the mail in flight as doubtful, and sends only the rest', async () => {
  const { hub, smtp, desk, mailer, outcomes } = await setUp();
  const [backup, folder] = [path.join(scratchFolder(), 'before.foyer'), scratchFolder()];
  await writeBackup(hub.database, backup, hub.folder.path);
  await Promise.all([loseNextAnswer(desk), mailer.sendNow()]);
  await hub.close();
  await restoreBackup(backup, eventFolder(folder));
  const restored = await startTestHub({ folder });
  desk.moveTo(restored);
  // Only mail gets through, so that the desk cannot give the lost entry back first.
  desk.setNetwork((request, send) =>
    request.path.startsWith('/mail') ? send() : Promise.reject(networkDown()),
  );
  await mailer.reaches({ state: 'finished', counts: { sent: 2, doubtful: 1 } });
  expect(smtp.to()).toEqual(everyone);
  expect((await outcomes(restored))[0]).toBe('doubtful');
});

test.each(databases)(
  'two hub processes on %s that are asked for one mail send it once',
  async (database) => {
    const { hub, smtp, desk } = await setUp(database);
    const second = await startTestHub(hub.place);
    const { logId } = (await hub.api('GET', '/mail/server')).body;
    const request = {
      mailingId: randomUUID(),
      subject: 'Hello',
      attendeeId: desk.everyone()[0].id,
      letter: { subject: 'Hello', text: 'Hello' },
      logId,
    };
    const answers = await Promise.all(
      [hub, second, hub, second].map(({ api }) => api('POST', '/mail', request)),
    );
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    expect(smtp.to()).toEqual(['ada@example.com']);
  },
);

test('it waits between mails as the rate asks, and stays stopped through a restart', async () => {
  const { hub, smtp, desk, mailer } = await setUp();
  await hub.api('PUT', '/mail/server', { ...smtp.settings, perMinute: 1 });
  await mailer.sendNow();
  await mailer.reaches({ state: 'sending', counts: { sent: 1 } });
  expect(mailer.waits).toEqual([60_000]);
  mailer.setStopped(true);
  await mailer.close();
  await mailerAt(await desk.restart()).reaches({ state: 'stopped', counts: { sent: 1 } });
  expect(smtp.to()).toEqual(['ada@example.com']);
});
