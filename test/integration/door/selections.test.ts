import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createOrganiserApi } from '#electron/station/http/organiserApi';
import { idOf } from '../../support/hostLoss';
import { startTestHub } from '../../support/testHub';

const list = `Name,Ticket code,Ticket type,Diet,Table
Ada Quill,A,Standard,Vegan,Table 10
Bo Marsh,B,Student,vegan,Table 2
Cy Ferro,C,Standard,Vegan,
Di Reed,D,Standard,Halal,Table 1`;
const [diet, table] = [{ column: 'Diet' }, { column: 'Table' }];
const vegans = { filter: 'all', listId: 'main', having: [{ field: diet, value: 'Vegan' }] };

async function hall() {
  const hub = await startTestHub();
  await hub.importFile(list);
  const desk = await hub.addStation('organiser');
  async function atHub(read) {
    await hub.settle();
    return (await hub.attendees()).map(read);
  }
  return { hub, desk, atHub };
}

describe('a change to several people', () => {
  test('reaches all whom a filter shows, and one undo gives each their own value back', async () => {
    const { desk, atHub } = await hall();
    const tables = () => atHub(({ extras }) => extras.Table);
    expect(await desk.bulk.change(vegans, { field: table, value: 'Table 2' })).toBe(2);
    expect(await tables()).toEqual(['Table 2', 'Table 2', 'Table 2', 'Table 1']);
    expect(await desk.bulk.undo()).toEqual({ restored: 2, left: 0 });
    expect(await tables()).toEqual(['Table 10', 'Table 2', undefined, 'Table 1']);
    expect(await desk.bulk.undo()).toEqual({ restored: 0, left: 0 });
  });

  test('sets a type and an alert offline, and an empty text removes them', async () => {
    const { desk, atHub } = await hall();
    const [ada, bo] = [idOf(desk, 'A'), idOf(desk, 'B')];
    desk.goOffline();
    await desk.bulk.change([ada, bo], { field: 'ticketType', value: 'Crew' });
    await desk.bulk.change([ada, bo], { field: 'alert', value: 'Send to the office' });
    await desk.bulk.change([bo], { field: 'alert', value: '' });
    desk.goOnline();
    expect((await atHub(({ ticketType, alert }) => [ticketType, alert])).slice(0, 3)).toEqual([
      ['Crew', 'Send to the office'],
      ['Crew', null],
      ['Standard', null],
    ]);
  });

  test('is not undone where another desk has changed the value since, sent or not', async () => {
    const { hub, desk, atHub } = await hall();
    const other = await hub.addStation();
    await desk.bulk.change(vegans, { field: 'ticketType', value: 'Crew' });
    await hub.settle();
    await other.attendees.update(idOf(other, 'A'), { ticketType: 'Speaker' });
    await hub.settle();
    other.goOffline();
    await other.attendees.update(idOf(other, 'B'), { ticketType: 'Press' });
    expect(await desk.bulk.undo()).toEqual({ restored: 2, left: 1 });
    await hub.settle(desk);
    other.goOnline();
    expect(await atHub(({ ticketType }) => ticketType)).toEqual([
      ...['Speaker', 'Press', 'Standard', 'Standard'],
    ]);
  });

  test('that has changed nobody leaves the undo of the one before it', async () => {
    const { desk } = await hall();
    const change = { field: 'ticketType', value: 'Crew' } as const;
    await desk.bulk.change(vegans, change);
    expect(await desk.bulk.change(vegans, change)).toBe(0);
    expect(await desk.bulk.undo()).toEqual({ restored: 3, left: 0 });
  });

  test('outlives a newer export that says the same as before, which changes the other columns', async () => {
    const { hub, desk, atHub } = await hall();
    await desk.bulk.change([idOf(desk, 'A')], { field: table, value: 'Table 5' });
    await hub.settle();
    await hub.importFile(list.replace('Vegan,Table 10', 'Kosher,Table 10'));
    expect((await atHub(({ extras }) => extras))[0]).toEqual({ Diet: 'Kosher', Table: 'Table 5' });
  });
});

describe('an export of chosen people', () => {
  test.each([
    [vegans, table, ['Bo Marsh', 'Ada Quill', 'Cy Ferro']],
    [vegans, 'familyName', ['Cy Ferro', 'Bo Marsh', 'Ada Quill']],
    [null, diet, ['Di Reed', 'Ada Quill', 'Bo Marsh', 'Cy Ferro']],
  ])('has only them, in the chosen order (%#)', async (people, order, names) => {
    const { desk } = await hall();
    const ids = await desk.selected.inOrder({ people, order });
    const file = await createOrganiserApi(desk.http).exportFile({ format: 'csv' }, ids);
    expect(String(Buffer.from(file)).match(/\w+ (Quill|Marsh|Ferro|Reed)/g)).toEqual(names);
  });

  test('is for organisers, takes the longest list, and leaves out ids that nobody has', async () => {
    const { hub, desk } = await hall();
    const ids = [idOf(desk, 'D'), ...Array(120_000).fill(randomUUID())];
    const { text } = await hub.api('POST', '/export?format=csv', { ids });
    expect(text.trim().split('\n').slice(1)).toEqual([expect.stringContaining('Di Reed')]);
    const registrar = await hub.as('registrar');
    expect((await registrar('POST', '/export', { ids: [] })).status).toBe(403);
  });
});
