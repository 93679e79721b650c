import { setTimeout as sleep } from 'node:timers/promises';
import { spawnPurge } from '../support/purgeProcess';
import { openStation } from '../support/stations';
import { setUpConference } from './conference';
import type { BenchEnvironment } from './environment';
import { median, ms, report, timed, timedWithStall, until } from './measuring';

export async function recovering({ cli, listOf, newFolder, hubOn }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const [folder, backup] = [newFolder(), `${newFolder()}.foyer`];
    const hub = await hubOn(folder);
    await setUpConference(hub.http);
    const enrolled = await hub.enrol();
    await cli.run('backup', backup, '--data-dir', folder);
    await cli.run('import', listOf(size), '--data-dir', folder);
    let desk = await hub.station(enrolled);
    const newest = desk.directory.newest(5_010);
    const [ids, waiting] = [newest.slice(0, 5_000).map(({ id }) => id), newest.slice(5_000)];
    for (const id of ids) desk.admit(id);
    const isDrained = () => desk.store.outbox.waitingCount() === 0;
    await until(isDrained);
    const position = () => desk.store.state.get('position');
    const { logId } = position();

    const count = size.toLocaleString('en');
    const recovery = await timedWithStall(async () => {
      await cli.run('restore', backup, '--data-dir', folder);
      await until(
        () => position().logId !== logId && position().phase === 'following' && isDrained(),
        900_000,
      );
    });
    const { tallies } = JSON.parse(String(await hub.http({ method: 'GET', path: '/summary' })));
    if (tallies.all !== size || tallies.headcount !== ids.length)
      throw new Error(`Something was lost: ${tallies.all} people, ${tallies.headcount} arrived.`);
    report(
      `A desk gives back ${count} people and 5,000 check-ins`,
      `${ms(recovery.time)}, longest stall ${ms(recovery.stall)}`,
      'no stall over 100 ms',
      recovery.stall <= 100,
    );

    const purge = await timedWithStall(async () => {
      await hub.http({ method: 'POST', path: `/attendees/${ids[0]}/erase` });
      await until(() => position().erasures > 0 && !desk.store.state.get('purgeDue'));
    });
    report(
      `An idle desk clears its disk after an erasure, ${count}`,
      `stall ${ms(purge.stall)}`,
      'no stall over 100 ms',
      purge.stall <= 100,
    );

    // Each check-in ends a purge, after which the desk rests. Opening it again spares the wait.
    const waits = [];
    for (let step = 0; step < 10; step++) {
      await desk.close();
      let purgeStarted = false;
      desk = openStation(desk.folder, enrolled, {
        spawnPurge: (file) => ((purgeStarted = true), spawnPurge(file)),
      });
      await hub.http({ method: 'POST', path: `/attendees/${ids[step + 1]}/erase` });
      await until(() => purgeStarted);
      await sleep(((purge.time - 2_000) * step) / 10);
      waits.push(await timed(() => desk.admit(waiting[step]!.id)));
    }
    report(
      `A check-in at each of ten moments of that clearing, ${count}`,
      `median ${ms(median(waits))}, longest ${ms(Math.max(...waits))}`,
      'none over 100 ms',
      Math.max(...waits) <= 100,
    );
    await Promise.all([desk.close(), hub.stop()]);
  }
}
