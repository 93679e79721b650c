import { expect, test } from 'vitest';
import { hasOwnTicket } from '#shared/documents/ticket';
import { startTestHub } from '../../support/testHub';

const speakers = `Name,Email,Status
Ada Quill,ada@example.com,valid
Bo Marsh,bo@example.com,valid
Cy Ferro,cy@example.com,cancelled`;
const withCodes = `Name,Email,Ticket code
Ada Quill,ada@example.com,SHOP-48213
Bo Marsh,bo@example.com,`;

async function hall() {
  const hub = await startTestHub();
  await hub.importFile(speakers);
  const desk = await hub.addStation('organiser');
  const codes = () =>
    hub
      .settle()
      .then(hub.attendees)
      .then((people) => people.map(({ ticketCode }) => ticketCode));
  const holderOf = async (ticketCode) => {
    const { body } = await hub.api('POST', '/check-ins', {
      ticketCode,
      listId: 'main',
      direction: 'in',
    });
    return body.verdict === 'cancelled' ? 'refused' : desk.directory.get(body.attendeeId)?.name;
  };
  return { hub, desk, codes, holderOf };
}

test('those without a code get one that admits them, once, and a newer import keeps it', async () => {
  const { hub, desk, codes, holderOf } = await hall();
  expect([await desk.bulk.giveTickets(null), await desk.bulk.giveTickets(null)]).toEqual([2, 0]);
  const given = await codes();
  expect(given).toEqual([
    expect.stringMatching(/^\w{12}$/),
    expect.stringMatching(/^\w{12}$/),
    null,
  ]);
  await hub.importFile(speakers.replace('Bo Marsh', 'Bo T. Marsh'), { missing: 'cancel' });
  expect(await codes()).toEqual(given);
  expect(await holderOf(given[1])).toBe('Bo T. Marsh');
});

test('a code that a list brings later admits beside the ticket that was sent', async () => {
  const { hub, desk, codes, holderOf } = await hall();
  await desk.bulk.giveTickets(null);
  const [adas, bos] = await codes();
  await hub.importFile(withCodes, { group: 'Tickets' });
  expect(await codes()).toEqual(['SHOP-48213', bos, null]);
  expect([await holderOf(adas), await holderOf('SHOP-48213')]).toEqual(['Ada Quill', 'Ada Quill']);
  expect((await hub.attendees()).map(hasOwnTicket)).toEqual([false, true, false]);
});

test('tickets given offline admit beside the codes that a list and another desk gave meanwhile', async () => {
  const { hub, desk, codes, holderOf } = await hall();
  const other = await hub.addStation('organiser');
  desk.goOffline();
  await desk.bulk.giveTickets(null);
  const [adas, bos] = desk.everyone().map(({ ticketCode }) => ticketCode);
  await hub.importFile(withCodes, { group: 'Tickets' });
  await hub.settle(other);
  await other.bulk.giveTickets(null);
  await hub.settle(other);
  desk.goOnline();
  const [adasNow, bosNow] = await codes();
  expect(adasNow).toBe('SHOP-48213');
  expect(await Promise.all([adas, bos, bosNow].map(holderOf))).toEqual([
    'Ada Quill',
    'Bo Marsh',
    'Bo Marsh',
  ]);
});

test('when a seat goes to someone else, its ticket stops, and the new holder can be given their own', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name,Email,Platform ID\nAda Quill,ada@example.com,seat-48213', {
    columns: { 'Platform ID': 'externalId' },
  });
  const desk = await hub.addStation('organiser');
  await desk.bulk.giveTickets(null);
  await hub.settle();
  const [{ ticketCode }] = desk.everyone();
  await hub.importFile('Name,Email,Platform ID\nBo Marsh,bo@example.com,seat-48213', {
    group: 'Tickets',
  });
  await hub.settle();
  expect(desk.scanner.holderOfCode(ticketCode)).toMatchObject({ isReplaced: true });
  expect(await desk.bulk.giveTickets(null)).toBe(1);
  await hub.settle();
  expect(desk.scanner.holderOfCode(desk.everyone()[0].ticketCode)).toMatchObject({
    isReplaced: false,
    attendee: { name: 'Bo Marsh' },
  });
});
