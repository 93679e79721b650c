import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { eventFolder } from '#electron/database/eventFolder';
import { inspectBackup } from '#electron/hub/backups/inspectBackup';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { openPeers } from '#electron/network/peers';
import { becomeHost, isHostOfBackup } from '#electron/station/library/becomeHost';
import { openStationFolder } from '#electron/station/library/stationFolder';
import { openComputer } from '../../support/computer';
import { backUp } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

async function sharingAfterRestore(file: string, folder = scratchFolder()) {
  await becomeHost(folder, inspectBackup(file), () => restoreBackup(file, eventFolder(folder)));
  const { store, close } = openStationFolder(folder);
  const sharing = store.state.get('sharing');
  close();
  return sharing;
}

test('sharing is as the backup has it on a new computer, and as the host had it in place', async () => {
  const [peers, folder] = [openPeers(), scratchFolder()];
  onTestFinished(peers.close);
  const host = openComputer(folder, { peers });
  const hub = host.deskRole.ownHub()!;
  const [shared, unshared] = ['shared', 'unshared'].map((name) => path.join(scratchFolder(), name));
  await expect.poll(hub.sharing).not.toBeNull();
  const { port } = hub.sharing()!;
  await hub.backUp(shared!);
  await hub.share(false);
  await hub.backUp(unshared!);
  await host.close();

  expect(await sharingAfterRestore(shared!)).toEqual({ on: true, port });
  expect(await sharingAfterRestore(unshared!)).toBeUndefined();
  expect(await sharingAfterRestore(shared!, folder)).toEqual({ on: false, port });
  const other = await backUp(await startTestHub());
  expect([shared!, other].map((file) => isHostOfBackup(folder, inspectBackup(file)))).toEqual([
    true,
    false,
  ]);
});

test('the backup of a server that stations had joined is shared on the usual port', async () => {
  expect(await sharingAfterRestore(await backUp(await startTestHub()))).toEqual({
    on: true,
    port: 7410,
  });
});
