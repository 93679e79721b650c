import { expect, test } from 'vitest';
import { startTestHub } from '../../support/testHub';

const list = `Name,Email,Company,Ticket code,Order
Jon Smith,jon@example.org,Fernlight,48201937,A-1
Maria Garcia,maria@example.org,Fernlight,MG-1,A-2
María García,garcia@example.org,Quillon,MG-2,A-3
Ada Quill,ada@example.org,Nordwerk,Ay-10001z,A-4
Ada Quillson,family@example.org,Inkwell,AQ-2,A-5
Jürgen Müller,family@example.org,Inkwell,abcd,A-5
王小明,wang@example.org,Inkwell,ABCD,A-6
`;

const cases = {
  'Jan Smith': 'near: Jon Smith',
  '4820193': 'part: Jon Smith',
  nordwerk: 'part: Ada Quill',
  'A-6': 'part: 王小明',
  'jon@exa': 'part: Jon Smith',
  'Maria Garcia': 'tie of 2',
  mar: 'tie of 2',
  'ada qui': 'tie of 2',
  'family@example.org': 'tie of 2',
  Abcd: 'tie of 2',
  '48201937': 'Jon Smith',
  ay10001Z: 'Ada Quill',
  'garcia@example.org': 'María García',
  'ada quill': 'Ada Quill',
  'Quill, Ada': 'Ada Quill',
  'juergen mueller': 'Jürgen Müller',
  'j sm': 'Jon Smith',
  quills: 'Ada Quillson',
  小明: '王小明',
};

test('Enter admits at once only where nobody else can be meant, and else records nothing', async () => {
  const hub = await startTestHub();
  await hub.importFile(list);
  const desk = await hub.addStation();
  desk.goOffline();

  function enter(query: string, filter = 'all') {
    const [best] = desk.directory.page({ query, filter, listId: 'main', offset: 0, limit: 1 }).rows;
    const waiting = desk.store.outbox.waitingCount();
    const { results, doubt } = desk.doorService.admitTyped(best!.attendee.id, query);
    if (results) return results[0].attendee.name;
    expect(desk.store.outbox.waitingCount()).toBe(waiting);
    const { reason, candidates } = doubt;
    return reason === 'tie' ? `tie of ${candidates.length}` : `${reason}: ${candidates[0].name}`;
  }
  expect(Object.fromEntries(Object.keys(cases).map((query) => [query, enter(query)]))).toEqual(
    cases,
  );
  // The filter hides the one who has arrived, who may be standing here again.
  expect(enter('maria garcia', 'not-arrived')).toBe('tie of 2');
});
