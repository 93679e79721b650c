import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { hour, second } from '#shared/time/clock';
import { readApart, runOnce } from '#electron/deskRole/hubProcess';
import { superviseHub } from '#electron/deskRole/hubSupervisor';
import { defaultBackoff } from '#shared/time/retryLoop';
import { hubSpawner } from '#electron/shell/session/spawnHubProcess';
import { failure } from '../support/failure';
import { FakeUtilityProcess } from '../support/fakeUtilityProcess';

let children: FakeUtilityProcess[];

vi.mock('electron', () => ({
  utilityProcess: {
    fork() {
      const child = new FakeUtilityProcess();
      children.push(child);
      return child;
    },
  },
}));

beforeEach(() => {
  children = [];
  vi.useFakeTimers();
  vi.spyOn(process, 'kill').mockImplementation((pid, signal) => {
    if (signal === 'SIGKILL') children.find((child) => child.pid === pid)?.exit(signal);
    return true;
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const pass = (milliseconds = 1) => vi.advanceTimersByTimeAsync(milliseconds);
const hubAt = (port: number) => ({ url: `http://127.0.0.1:${port}`, token: `token-${port}` });
const unreachable = { code: 'unreachable' };

function supervise(windowLoaded: Promise<unknown> = Promise.resolve()) {
  const heard = { starts: 0, log: [] as string[], networks: [] as string[] };
  const log = (event: string) => heard.log.push(event);
  const spawn = hubSpawner('hubProcess.js', 'event', log);
  const supervisor = superviseHub({
    spawn: () =>
      spawn((notice) => 'demoNetwork' in notice && heard.networks.push(notice.demoNetwork)),
    start: (ask) => ask('start', { demo: false }),
    windowLoaded,
    log,
    onStarted: () => heard.starts++,
  });
  return { supervisor, heard };
}

async function starting() {
  const supervised = supervise();
  await pass();
  return { ...supervised, child: children[0]! };
}

async function running() {
  const supervised = await starting();
  supervised.child.answer('start', hubAt(1));
  await pass();
  return supervised;
}

test('a hub that cannot start gives its reason, is ended, and is tried again', async () => {
  const { supervisor, child, heard } = await starting();
  child.refuse('start', failure('storage', 'The disk is full.'));
  await expect(supervisor.started()).rejects.toThrow('The disk is full.');
  expect([child.endedBy, heard.starts]).toEqual(['SIGTERM', 0]);

  await pass(defaultBackoff.maxMs);
  children[1]!.answer('start', hubAt(2));
  await pass();
  expect(await supervisor.started()).toMatchObject(hubAt(2));
});

test('a process that dies while starting leaves nobody waiting', async () => {
  const { supervisor, child } = await starting();
  child.exit('crash');
  await expect(supervisor.started()).rejects.toMatchObject(unreachable);
});

test('a crash fails the command under way, and all others until the hub is back', async () => {
  const { supervisor, child } = await running();
  const backup = supervisor.ask('backUp', 'backup.db');
  await pass();
  child.exit('crash');
  await expect(backup).rejects.toMatchObject(unreachable);
  await pass();
  await expect(supervisor.started()).rejects.toMatchObject(unreachable);
});

test('a hub that crashes is started again after a pause, at its new address', async () => {
  const { supervisor, child, heard } = await running();
  child.emit('error', 'FatalError');
  child.exit('crash');
  await pass();
  expect(children).toHaveLength(1);
  expect(heard.log).toEqual(['the hub met a fatal error', 'the hub is down']);

  await pass(defaultBackoff.maxMs);
  children[1]!.answer('start', hubAt(2));
  await pass();
  expect(await supervisor.started()).toEqual(hubAt(2));
  expect(heard.starts).toBe(2);
});

test('a process that hangs is killed, eight seconds after it was asked to stop', async () => {
  const { supervisor, child } = await running();
  child.hangs = true;
  const stopping = supervisor.stop();
  await pass(8 * second - 1);
  expect(child.endedBy).toBeUndefined();
  await pass(1);
  expect(child.endedBy).toBe('SIGKILL');
  await stopping;
});

test('stopping before the window has loaded starts no process', async () => {
  const { supervisor } = supervise(new Promise(() => {}));
  await pass(hour);
  await supervisor.stop();
  expect(children).toEqual([]);
  await expect(supervisor.started()).rejects.toMatchObject(unreachable);
});

test('stopping while the hub starts ends it, without waiting for the start', async () => {
  const { supervisor, child, heard } = await starting();
  await supervisor.stop();
  expect([child.endedBy, heard.starts]).toEqual(['SIGTERM', 0]);
  await expect(supervisor.started()).rejects.toMatchObject(unreachable);
});

test('stopping before the process has spawned ends it as soon as it has', async () => {
  const { supervisor } = supervise();
  await pass(0);
  expect(children).toMatchObject([{ pid: undefined }]);
  const stopping = supervisor.stop();
  await pass();
  expect(children[0]!.endedBy).toBe('SIGTERM');
  await stopping;
});

test('a running hub is asked to stop before it is ended, and nothing is left behind', async () => {
  const { supervisor, child } = await running();
  await supervisor.stop();
  expect([child.commands, child.endedBy]).toEqual([['start', 'stop'], 'SIGTERM']);
  expect(vi.getTimerCount()).toBe(0);
  await pass(hour);
  expect(children).toHaveLength(1);
});

test('whoever asks during the first start waits for it', async () => {
  const { supervisor, child } = await starting();
  const access = supervisor.started();
  await pass(hour);
  child.answer('start', hubAt(1));
  expect(await access).toMatchObject(hubAt(1));
});

test('each command gets its own answer, in whatever order they come', async () => {
  const { supervisor, child } = await running();
  const answers = Promise.allSettled([
    supervisor.ask('backUp', 'backup.db'),
    supervisor.ask('share', null),
  ]);
  await pass();
  child.answer('share', null);
  child.refuse('backUp', failure('storage', 'The disk is full.'));
  expect(await answers).toMatchObject([{ reason: { code: 'storage' } }, { value: null }]);
});

test('what the hub says unasked is passed on', async () => {
  const { child, heard } = await running();
  child.say({ log: 'a backup failed' });
  child.say({ notice: { demoNetwork: 'offline' } });
  expect(heard).toMatchObject({ log: ['hub: a backup failed'], networks: ['offline'] });
});

test('a restore that fails gives its reason, and its process is ended', async () => {
  const restoring = runOnce(
    hubSpawner('hubProcess.js', 'event', () => {}),
    (ask) => ask('restore', 'notes.txt'),
  );
  await pass();
  children[0]!.refuse('restore', failure('unusable-file', 'That is no backup.'));
  await expect(restoring).rejects.toThrow('That is no backup.');
  expect(children).toMatchObject([{ commands: ['restore', 'stop'], endedBy: 'SIGTERM' }]);
});

test('a process that never finishes reading a file is killed, and the user is told', async () => {
  const spawn = hubSpawner('hubProcess.js', 'event', () => undefined);
  const outcome = readApart(spawn, (ask) => ask('inspectBackup', 'a.foyer')).catch(String);
  children[0]!.hangs = true;
  await pass(hour);
  expect([await outcome, children[0]!.endedBy]).toEqual([
    expect.stringContaining('took too long'),
    'SIGKILL',
  ]);
});
