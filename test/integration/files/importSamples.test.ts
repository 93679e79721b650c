import { describe, expect, test } from 'vitest';
import { untitledEvent } from '#shared/settings/eventDetails';
import { expectedOf, listAt, sampleFile, samplesIn } from '../../support/importSamples';
import { databases, startTestHub } from '../../support/testHub';

/** The samples that may ask, with their answers. */
const answers = {
  'platforms/universe.csv': { words: { closed: 'valid' } },
};

test.each([
  ...databases.flatMap((database) => samplesIn('.').map((name) => [name, database])),
  ...['more', 'platforms'].flatMap(samplesIn).map((name) => [name, databases[0]]),
])('%s gives its expected attendees on %s, and again changes nothing', async (name, database) => {
  const hub = await startTestHub(database);
  await hub.api('PUT', '/settings/event', { ...untitledEvent, timeZone: 'UTC' });
  const [file, expected] = [sampleFile(name), expectedOf(name)];
  const { questions } = await hub.importFile(file, {}, true);
  const choices = questions.length > 0 ? answers[name] : {};
  expect(choices, questions[0]?.message).toBeDefined();
  await hub.importFile(file, choices);
  expect(await listAt(hub)).toMatchObject(expected);
  expect((await hub.importFile(file, choices)).counts).toMatchObject({
    ...{ new: 0, changed: 0, missing: 0 },
    unchanged: expected.length,
  });
});

describe.each(databases)('newer exports on %s', (database) => {
  test.each(JSON.parse(sampleFile('again/cases.json').toString()))(
    '$imports',
    async ({ imports, expected }) => {
      const hub = await startTestHub(database);
      for (const [name, , missing] of imports)
        expect((await hub.importFile(sampleFile(`again/${name}`), { missing })).applied).toBe(true);
      expect(await listAt(hub)).toMatchObject(expected);
    },
  );
});
