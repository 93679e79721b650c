import type { BenchEnvironment } from './environment';
import { ms, report, timedWithStall, until } from './measuring';

export async function recovering({ cli, listOf, newFolder, hubOn }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const [folder, backup] = [newFolder(), `${newFolder()}.foyer`];
    const hub = await hubOn(folder);
    const enrolled = await hub.enrol();
    await cli.run('backup', backup, '--data-dir', folder);
    await cli.run('import', listOf(size), '--data-dir', folder);
    const desk = await hub.station(enrolled);
    const ids = desk.directory.newest(5_000).map(({ id }) => id);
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
      'under 1 s',
      purge.stall < 1_000,
    );
    await Promise.all([desk.close(), hub.stop()]);
  }
}
