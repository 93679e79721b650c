// Each of these is a case that the simulation came upon, cut down to what it takes.
import { describe, expect, test } from 'vitest';
import { databases, startTestHub } from '../support/testHub';

const list = 'Name,Email,Ticket code\nAda,ada@example.org,T-1\nBo,bo@example.org,T-2\n';

async function eventWithList(database) {
  const hub = await startTestHub(database);
  await hub.importFile(list);
  const [ada, bo] = await hub.attendees();
  return { hub, ada: ada!, bo: bo! };
}

describe.each(databases)('on %s', (database) => {
  test('importing again doubles nobody whose merged duplicate comes first in the file', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const desk = await hub.addStation();
    desk.attention.merge(ada.id, bo.id);
    await hub.settle();
    await hub.importFile(list);
    expect(await hub.attendees()).toMatchObject([{ id: bo.id, name: 'Bo', otherCodes: ['T-1'] }]);
  });
});
