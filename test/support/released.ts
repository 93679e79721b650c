// Runs the code of a release beside today's, for tests of mixed versions. Its source is in fixtures/releases.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished } from 'vitest';
import { detailFields } from '#shared/attendees/attendee';
import type { Role } from '#shared/protocol/roles';
import { choiceSchema } from '#shared/settings/settings';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { joinHub } from '#electron/station/http/joinHub';
import { projectRoot } from '../../scripts/setup/project.js';
import { fixture } from './commandLine';
import { addComputer, createLan, openHall, type Computer, type Hall } from './hall';
import { scratchFolder } from './scratch';
import { openStation } from './stations';
import { startTestHub, type TestHub } from './testHub';

/**
 * One version of Foyer, as its own test helpers start it. What they return has the names of that time: a
 * format-1 station has `news` for `live`, and a format-2 computer has `controller` for `deskRole`.
 * Format 1 had no standbys, and lacks the last four.
 */
export const today = {
  choiceSchema,
  detailFields,
  startTestHub,
  openStation,
  writeBackup,
  openHall,
  createLan,
  addComputer,
  joinHub,
};
type Version = typeof today;

const format1Modules = [
  'test/support/testHub',
  'test/support/stations',
  'electron/hub/backups/writeBackup',
  'shared/settings/settings',
  'shared/attendees/attendee',
];
const modulesOf = {
  1: format1Modules,
  2: [...format1Modules, 'test/support/hall', 'electron/station/http/joinHub'],
};

/** Workers may do this at the same time, so the folder gets its name only once it is whole. */
function unpack(archive: Buffer) {
  const hash = createHash('sha256').update(archive).digest('hex').slice(0, 12);
  // Inside the project, where the release finds node_modules.
  const folder = path.join(projectRoot, 'out/releases', hash);
  if (existsSync(folder)) return folder;
  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const files = unzipSync(archive, { filter: ({ name }) => !name.endsWith('/') });
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(draft, name)), { recursive: true });
    writeFileSync(path.join(draft, name), bytes);
  }
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

export async function loadRelease(format: keyof typeof modulesOf): Promise<Version> {
  const folder = unpack(readFileSync(fixture(`releases/format-${format}.zip`)));
  const release = {} as Version;
  for (const name of modulesOf[format])
    Object.assign(release, await import(/* @vite-ignore */ path.join(folder, `${name}.ts`)));
  return release;
}

/** A station of one version, on a folder of its own, that follows a hub of any version. */
export function stationOf(
  version: Version,
  hub: { url: string },
  enrolled: Omit<Parameters<typeof openStation>[1], 'url'>,
  folder = scratchFolder(),
) {
  let { url } = hub;
  const station = version.openStation(folder, { ...enrolled, url: () => url });
  onTestFinished(station.close);
  return Object.assign(station, {
    moveTo(next: TestHub) {
      url = next.url;
      next.stations.push(station);
      station.goOnline();
    },
    /** Closes the station, and opens its folder with today's code. */
    upgrade: (next = hub) => station.close().then(() => stationOf(today, next, enrolled, folder)),
  });
}

/** Enrols a new station of one version at a hub of any version. */
export const addStationOf = async (version: Version, hub: TestHub, role: Role = 'registrar') =>
  stationOf(version, hub, await hub.enrolAs(role));

/**
 * Joins a computer of one version to a hall of another, and waits for its first copy. It uses its own
 * version's HTTP client, so the hall's `lan.split` and `settle` do not know of it.
 */
export async function addComputerOf(
  version: Version,
  hall: Hall,
  name: string,
  role: Role | 'standby' = 'registrar',
): Promise<Computer> {
  const lan = version.createLan();
  const code = await hall.codeFor(
    role === 'standby' ? { role: 'registrar', standby: true } : { role },
  );
  const joined = await version.joinHub(code, name, { browse: lan.browse });
  const computer = version.addComputer(lan, name, { joined });
  await expect
    .poll(() => computer.connection.status())
    .toMatchObject({ state: 'online', catchingUp: null });
  return computer;
}
