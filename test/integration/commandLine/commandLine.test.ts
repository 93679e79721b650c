import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { joinHub } from '#electron/station/http/joinHub';
import { hostStation } from '#shared/protocol/roles';
import { commandLine, fixture } from '../../support/commandLine';
import { createDatabase } from '../../support/postgres';
import { scratchFolder } from '../../support/scratch';
import { openStation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

function setUp() {
  const home = scratchFolder();
  const foyer = commandLine(home);
  const dir = path.join(home, 'new/event');
  const file = (name: string, content?: string) => (
    content && writeFileSync(path.join(home, name), content),
    path.join(home, name)
  );
  const hub = async (...args: string[]) => {
    const running = await foyer.hub(dir, ...args);
    onTestFinished(() => running.stop('SIGKILL'));
    return running;
  };
  return {
    foyer,
    dir,
    file,
    hub,
    run: (...args: string[]) => foyer.run(...args, '--data-dir', dir),
  };
}

test('a failure is one plain sentence on standard error', async () => {
  const { foyer, dir, file } = setUp();
  const failures = [
    [['frobnicate'], 'no command "frobnicate"'],
    [['import', file('missing.csv')], 'no such file'],
    [['import', file('odd.csv', 'Name,Status\nAda,Frob\n')], '--status "Frob=MEANING"'],
    [['import', file('odd.csv'), '--map', 'Nope=name'], 'no column "Nope"'],
    [['export', '--format', 'pdf'], 'csv, xlsx, json'],
    [['token', '--role', 'king'], 'organiser'],
    [['hub', '--database-url', 'mysql://x'], 'postgres://'],
    [['restore', file('odd.csv')], 'not a Foyer backup'],
  ] as const;
  for (const [args, words] of failures) {
    const { code, stdout, stderr } = await foyer.attempt(...args, '--data-dir', dir);
    expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
      code: 1,
      stdout: '',
      lines: [expect.stringContaining(words)],
    });
  }
  expect(
    (await foyer.attempt('export', '--data-dir', path.join(file('odd.csv'), 'x'))).stderr,
  ).toContain('cannot be created');
});

test('import, find, export, backup and restore work while a hub has the folder open', async () => {
  const { foyer, dir, file, hub, run } = setUp();
  const running = await hub();
  const headers = { authorization: `Bearer ${await run('token', '--role', 'organiser')}` };
  const get = async (route: string) =>
    (await fetch(`${running.url}/api/v1${route}`, { headers })).json();

  expect(await run('import', fixture('imports/eventbrite.csv'), '--dry-run')).toMatch(
    /Barcode number +ticketCode[^]*Row 6 .*totals[^]*4 new/,
  );
  const waitingPoll = get(`/changes?wait=15&after=${(await get('/changes')).cursor}`);
  const report = JSON.parse(
    await run('import', fixture('search/people.csv'), '--json', '--map', 'company=Ticket type'),
  );
  expect([report.applied, report.rows.length]).toEqual([true, 11]);
  const { changes } = await waitingPoll;
  expect(changes.filter(({ kind }) => kind === 'attendee')).toHaveLength(11);
  expect(changes.flatMap(({ kind, body }) => (kind === 'setting' ? body.id : [])).sort()).toEqual([
    'groups',
    'imports',
  ]);

  expect(JSON.parse(await run('find', 'mueller', '--json'))[0]).toMatchObject({
    name: 'Jürgen Müller',
    number: 1,
    company: null,
    ticketType: 'Nordwerk',
  });
  expect(await run('find', 'zzzzqq', '--json')).toBe('[]');
  await run('export', '--output', file('list.xlsx'));
  expect(readFileSync(file('list.xlsx'), 'latin1')).toMatch(/^PK/);

  await run('backup', file('event.foyer'));
  await run('import', fixture('imports/luma.csv'));
  await run('restore', file('event.foyer'));
  expect((await get('/attendees')).items).toEqual(await foyer.exported(dir));
  expect(await foyer.exported(dir)).toHaveLength(11);
  // Windows has no SIGTERM: Node ends the process there, which then has no exit code.
  expect([await running.stop(), running.stderr()]).toEqual([
    process.platform === 'win32' ? null : 0,
    expect.stringContaining('TLS is off'),
  ]);
});

test('a backup moves an event to PostgreSQL, where a station joins over TLS', async () => {
  const { file, hub, run } = setUp();
  await run('import', fixture('imports/luma.csv'));
  await run('backup', file('event.foyer'));
  const onPostgres = ['--database-url', await createDatabase(inject('postgres'))];
  await run('restore', file('event.foyer'), ...onPostgres);
  expect(await run('export', ...onPostgres)).toBe(await run('export'));

  const { url } = await hub('--tls', ...onPostgres);
  const { access } = await joinHub(
    await run('invite', '--role', 'registrar', '--url', url, ...onPostgres),
    'Desk',
  );
  expect(access).toMatchObject({ url: expect.stringMatching(/^https:/), pin: expect.any(String) });
});

test('an export has what the desk confirmed but could not send, and a PIN can be reset', async () => {
  const { foyer, dir, run } = setUp();
  const hub = await startTestHub({ folder: dir });
  const desk = openStation(dir, {
    url: () => hub.url,
    token: 'not known to the hub',
    station: hostStation,
  });
  onTestFinished(desk.close);
  desk.admit((await desk.attendees.post({ name: 'Ada' })).id);
  desk.store.state.set('staffPin', { salt: '', hash: '', failures: 0, lastFailureAt: 0 });
  expect(await foyer.exported(dir)).toMatchObject([{ name: 'Ada', checkedIn: true, number: null }]);

  await expect(run('reset-pin')).rejects.toThrow('already open');
  await desk.close();
  await run('reset-pin');
  const reopened = openStation(dir, { url: () => hub.url, token: '', station: hostStation });
  onTestFinished(reopened.close);
  expect(reopened.store.state.get('staffPin')).toBeNull();
  expect(existsSync(path.join(dir, 'hub.db'))).toBe(true);
});
