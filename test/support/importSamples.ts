import { readdirSync, readFileSync } from 'node:fs';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { noChoices, type ImportChoices } from '#shared/imports/importOptions';
import { readAttendeeFile } from '#electron/files/readAttendeeFile';
import { readSection } from '#electron/hub/storage/recordReads';
import { fixture } from './commandLine';
import type { TestHub } from './testHub';

export async function listAt(hub: TestHub) {
  const groups = await readSection(hub.database.reader, 'groups');
  return (await hub.attendees()).map((attendee) => publishAttendee(attendee, groups));
}

export const sampleFile = (name: string) => readFileSync(fixture(`imports/${name}`));

/** The lists in a folder of `fixtures/imports`. */
export const samplesIn = (folder: string) =>
  readdirSync(fixture(`imports/${folder}`))
    .filter((name) => /\.(csv|xlsx?|ods)$/.test(name))
    .map((name) => `${folder}/${name}`);

/** What importing a sample into an empty event in UTC must give. */
export const expectedOf = (name: string) =>
  JSON.parse(sampleFile(name.replace(/\.\w+$/, '.expected.json')).toString(), (key, value) =>
    key === 'checkedInAt' && value ? new Date(value).toISOString() : value,
  );

/** How a file is read, before it meets any list. */
export async function read(file: string | Buffer, choices: Partial<ImportChoices> = {}) {
  const reading = await readAttendeeFile(Buffer.from(file), {
    choices: { ...noChoices, ...choices },
    ...{ remembered: [], timeZone: 'UTC', onProgress: () => undefined },
  });
  const people = reading.tickets.map(({ details, arrival }) => ({ ...details, arrival }));
  return { ...reading, people, statuses: people.map(({ status = 'valid' }) => status) };
}
