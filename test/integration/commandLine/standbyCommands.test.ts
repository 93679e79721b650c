import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { commandLine } from '../../support/commandLine';
import { openComputer } from '../../support/computer';
import { createLan, guestList, openHall, servedBy } from '../../support/hall';
import { idOf } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';

async function setUp() {
  const home = scratchFolder();
  const foyer = commandLine(home);
  const dir = (name: string) => path.join(home, name);
  writeFileSync(dir('guests.csv'), guestList);
  await foyer.run('import', dir('guests.csv'), '--data-dir', dir('hub'));
  async function hub(folder: string, ...args: string[]) {
    const running = await foyer.hub(dir(folder), ...args);
    onTestFinished(() => running.stop('SIGKILL'));
    return running;
  }
  const first = await hub('hub', '--tls');
  const at = (folder: string, ...args: string[]) => foyer.run(...args, '--data-dir', dir(folder));
  return {
    ...{ foyer, dir, hub, first, at },
    invite: (...args: string[]) => at('hub', 'invite', '--url', first.url, ...args),
    status: async (folder: string) => JSON.parse(await at(folder, 'status', '--json')),
    async failureAt(folder: string, ...args: string[]) {
      const { code, stdout, stderr } = await foyer.attempt(...args, '--data-dir', dir(folder));
      expect([code, stdout]).toEqual([1, '']);
      return stderr;
    },
  };
}

test('a command that cannot be carried out says why, and uses up no code', async () => {
  const { first, at, invite, failureAt, dir } = await setUp();
  const code = await invite('--role', 'registrar');
  expect(await failureAt('hub', 'invite', '--url', first.url)).toContain('--role');
  expect(
    await failureAt('hub', 'invite', '--url', first.url, '--standby', '--role', 'game'),
  ).toContain("only for a registrar's");
  expect(await failureAt('hub', 'join', code)).toContain('holds an event already');
  expect(await failureAt('desk', 'join', code.slice(0, -1))).toContain(
    'too few or too many letters',
  );
  expect(await failureAt('desk', 'status')).toContain(dir('desk'));
  expect(await failureAt('hub', 'take-over')).toContain('hosts the event itself');

  expect(await at('desk', 'join', code.split('/')[1]!, '--name', 'South')).toContain(
    'as South (registrar)',
  );
  expect(await failureAt('desk', 'take-over')).toContain('This desk is not a standby');
  expect(await failureAt('desk', 'take-over', '--from-copy')).toContain('The hub still answers');
  await first.stop();
  expect(await at('desk', 'take-over', '--from-copy')).toContain('now hosts the event');
  expect(await at('desk', 'find', 'quill')).toContain('Ada Quill');
});

test('a standby joins, takes over and collects from the old hub, all without a screen', async () => {
  const { foyer, dir, hub, first, at, invite, status } = await setUp();
  await at('north', 'join', await invite('--standby'), '--name', 'North');
  expect(await status('north')).toMatchObject({
    ...{ name: 'North', role: 'registrar', hosting: 'standby', epoch: 0, waiting: 0 },
    hub: { url: first.url, reachable: true },
    standbys: [{ name: 'North' }],
    attention: { refused: 0, conflicts: 0 },
  });
  expect(await status('hub')).toMatchObject({
    role: 'hub',
    hosting: 'host',
    standbys: [{ name: 'North' }],
  });

  await first.stop('SIGKILL');
  const desk = openComputer(dir('north'), {
    peers: createLan().connect({ name: 'North', port: () => undefined }),
  });
  desk.admit(idOf(desk, 'A-1'));
  await desk.close();
  expect(await at('north', 'status')).toMatch(/a standby\n.*does not answer.*Waiting +1 change\n/s);
  writeFileSync(dir('late.csv'), 'Name,Ticket code\nEd Late,E-5\n');
  await at('hub', 'import', dir('late.csv'));

  await at('north', 'take-over');
  expect(await status('north')).toMatchObject({
    role: 'organiser',
    hosting: 'host',
    epoch: 1,
    waiting: 0,
  });
  await hub('north');
  const old = await hub('hub', '--tls', '--port', first.port);
  await expect.poll(old.stderr).toContain('has all that this hub knew');
  const everyone = await foyer.exported(dir('north'));
  expect(everyone.map(({ name, checkedIn }) => [name, checkedIn])).toContainEqual([
    'Ada Quill',
    true,
  ]);
  expect(everyone.at(-1)).toMatchObject({ name: 'Ed Late', number: 5 });
  expect((await status('hub')).hosting).toBe('handed-over');
});

test('foyer take-over has an open app do it, and tells what that answers', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const { attempt } = commandLine(scratchFolder());
  expect((await attempt('take-over', '--data-dir', south.folder)).stderr).toContain(
    'not a standby',
  );
  expect((await attempt('take-over', '--data-dir', north.folder)).code).toBe(0);
  await servedBy('North', north, south, hall.desk);
});
