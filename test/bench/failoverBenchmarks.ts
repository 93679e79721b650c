import { setTimeout as sleep } from 'node:timers/promises';
import { openPeers } from '#electron/network/peers';
import { openComputer } from '../support/computer';
import { launchApp } from '../support/electronApp';
import type { BenchEnvironment } from './environment';
import { ms, report, timed, timedWithStall, until } from './measuring';

/** A hub in a process of its own, a standby in the real app, and a desk in this process. */
export async function failingOver({ home, cli, eventOf, newFolder }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const [folder, standbyFolder, deskFolder] = [await eventOf(size), newFolder(), newFolder()];
    const startHub = (...args: string[]) =>
      cli.hub(folder, '--tls', '--backup-every', '0', ...args);
    let hub = await startHub();
    process.on('exit', () => void hub.stop('SIGKILL'));
    for (const [place, ...kind] of [
      [standbyFolder, '--standby'],
      [deskFolder, '--role', 'registrar'],
    ]) {
      const code = await cli.run('invite', ...kind, '--url', hub.url, '--data-dir', folder);
      await cli.run('join', code, '--data-dir', place!);
    }
    const standby = await launchApp(home, ['--data-dir', standbyFolder]);
    const desk = openComputer(deskFolder, { peers: openPeers() });
    const waiting = desk.directory.newest(10).map(({ id }) => id);
    let arrived = 0;

    /** From a scan at the desk until the standby's screen counts it. */
    async function shareCheckIn() {
      desk.admit(waiting[arrived++]!);
      await standby.button(`Arrived ${arrived}`).waitFor({ timeout: 120_000 });
    }
    async function measure(what: string, failure: () => unknown) {
      await shareCheckIn();
      await sleep(3_000);
      const { time, stall } = await timedWithStall(async () => (await failure(), shareCheckIn()));
      const figures = `${ms(time)}, longest stall at a desk ${ms(stall)}`;
      report(
        `${what} to a check-in shared again, ${size.toLocaleString('en')}`,
        figures,
        'within 30 s',
        time < 30_000,
      );
    }
    const isHome = () => desk.live.connection?.state === 'online' && !desk.live.connection.standIn;

    await measure('From a hub that is killed', () => hub.stop('SIGKILL'));
    hub = await startHub('--port', hub.port);
    await until(isHome);
    // Nothing refuses a connection then, as with a laptop that has lost its power.
    await measure('From a hub that falls silent', () => process.kill(hub.pid, 'SIGSTOP'));

    const takeover = await timed(async () => {
      await cli.run('take-over', '--data-dir', standbyFolder);
      await until(() => desk.store.state.get('roster')?.epoch === 1 && isHome());
      await shareCheckIn();
    });
    report(
      `From \`foyer take-over\` to the same, ${size.toLocaleString('en')}`,
      ms(takeover),
      'within 30 s',
      takeover < 30_000,
    );
    await Promise.all([desk.close(), standby.close(), hub.stop('SIGKILL')]);
  }
}
