import path from 'node:path';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { scratchFolder } from '../../support/scratch';
import { claimsAbout } from '../journal';
import type { Machine } from '../machine';
import { marksIn, marksKeptBy } from '../marks';
import { recordsAtHub, recordsShownAt } from '../records';
import type { Venue } from '../venue';
import { carryOn } from './everyday';

export async function backUp({ host, machines }: Venue) {
  const file = path.join(scratchFolder(), 'earlier.foyer');
  const marks = marksIn(await recordsAtHub(host.database()));
  await writeBackup(host.database(), file);
  return { file, marks, machines: [...machines] };
}

type Backup = Awaited<ReturnType<typeof backUp>>;

export function noteLoss({ journal, machines, time }: Venue, lost: string[], marksAtHub: string[]) {
  const onScreens = machines.flatMap(({ role, station }) =>
    marksKeptBy(role, recordsShownAt(station)),
  );
  const stillShown = [...marksAtHub, ...onScreens];
  journal.push({ type: 'loss', at: time.now, machines: lost, stillShown });
}

async function switchOff({ machines }: Venue, machine: Machine) {
  machines.splice(machines.indexOf(machine), 1);
  await machine.station.close();
}

/** A station is stolen with work that it has not sent, and the organiser revokes its token. */
export async function loseStation(venue: Venue, machine: Machine) {
  const { host } = venue;
  machine.setOnline(false);
  await venue.work(4, [machine]);
  await switchOff(venue, machine);
  noteLoss(venue, [machine.name], marksIn(await recordsAtHub(host.database())));
  await venue.callHub(async () => {
    await host.http({ method: 'DELETE', path: `/stations/${machine.id}` });
    return claimsAbout(machine.id, { revoked: true });
  });
  venue.revoked.push(machine);
}

/** The stations return one by one, the kiosks first, and the list may be imported before any of them. */
async function reconnect(venue: Venue) {
  if (venue.random() < 0.6) await venue.importNewerList();
  await venue.work(8);
  await venue.settle(venue.machines.filter(({ role }) => role === 'self-service'));
  await carryOn(venue, 4);
}

/** The backup replaces the database under the running hub, which keeps its revocations and erasures. */
export async function restore(venue: Venue, backup: Backup) {
  const { host, machines, random } = venue;
  const { attendee, revocation } = await recordsAtHub(host.database());
  const tombstones = marksIn({ attendee: attendee.filter(({ erased }) => erased), revocation });
  for (const machine of machines) if (random() < 0.6) machine.setOnline(false);
  noteLoss(venue, ['hub'], [...backup.marks, ...tombstones]);
  await host.restoreInPlace(backup.file);
  await reconnect(venue);
}

/** The host is gone with its database and its own desk, just after a list that few have heard of. */
export async function loseHost(venue: Venue, hostDesk: Machine, backup: Backup) {
  const { host, machines, random } = venue;
  const kiosks = machines.filter(({ role }) => role === 'self-service');
  for (const machine of machines) if (random() < 0.8) machine.setOnline(false);
  await venue.importNewerList();
  await venue.settle([hostDesk, kiosks[0]!]);
  await venue.work(12, [hostDesk, ...kiosks]);

  for (const machine of machines) machine.setOnline(false);
  await switchOff(venue, hostDesk);
  noteLoss(venue, ['hub', hostDesk.name], backup.marks);
  await host.restoreElsewhere(backup.file);
  for (const machine of machines)
    if (!backup.machines.includes(machine)) await machine.renewToken();
  await venue.addMachine('New host', 'organiser');
  await reconnect(venue);
}
