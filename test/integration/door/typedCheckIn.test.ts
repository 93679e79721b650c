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
Sarah Khanna,,,SK-1,
Marcus Webermann,,,MW-1,
Mark Weber,,,MW-2,
Tommy Leeson,,,TL-1,
Eva Lundgren,,,EL-1,
Eva Lin,,,EL-2,
Ines de la Cruz Vidal,,,IC-1,
${Array.from({ length: 5 }, (_, at) => `John Smyth,john${at}@example.org,,JS-${at},`).join('\n')}
${Array.from({ length: 25 }, (_, at) => `Zed Many,zed${at}@example.org,,ZM-${at},`).join('\n')}
`;

const cases = {
  'Jan Smith': 'near: Jon Smith',
  '4820193': 'part: Jon Smith',
  nordwerk: 'part: Ada Quill',
  'A-6': 'part: 王小明',
  'jon@exa': 'part: Jon Smith',
  'Maria Garcia': 'tie of 2',
  maria: 'tie of 2',
  'John Smyth': 'tie of 5',
  'Zed Many': 'tie of 20 and more',
  'Sarah Khan': 'near: Sarah Khanna',
  'tom lee': 'near: Tommy Leeson',
  'Marc Weber': 'near: Marcus Webermann, Mark Weber',
  marc: 'near: Marcus Webermann, Mark Weber',
  'eva lun': 'near: Eva Lundgren, Eva Lin',
  王小: 'near: 王小明',
  'sarah kha': 'Sarah Khanna',
  khan: 'Sarah Khanna',
  'Mark Weber': 'Mark Weber',
  'Ines Cruz': 'Ines de la Cruz Vidal',
  'ada qui': 'tie of 2',
  'family@example.org': 'tie of 2',
  Abcd: 'tie of 2',
  '48201937': 'Jon Smith',
  ay10001Z: 'Ada Quill',
  'garcia@example.org': 'María García',
  'ada quill': 'Ada Quill',
  'Quill, Ada': 'Ada Quill',
  'juergen mueller': 'Jürgen Müller',
  'j smi': 'Jon Smith',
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
    const { results, doubt } = desk.doorService.admitTyped({
      query,
      shownId: best?.attendee.id ?? null,
      readings: [],
    });
    if (results) return results[0].attendee.name;
    expect(desk.store.outbox.waitingCount()).toBe(waiting);
    const { reason, candidates, hasMore } = doubt;
    if (reason === 'tie') return `tie of ${candidates.length}${hasMore ? ' and more' : ''}`;
    return `${reason}: ${candidates.map(({ name }) => name).join(', ')}`;
  }
  expect(Object.fromEntries(Object.keys(cases).map((query) => [query, enter(query)]))).toEqual(
    cases,
  );
  // The filter hides the one who has arrived, who may be standing here again.
  expect(enter('maria garcia', 'not-arrived')).toBe('tie of 2');
  expect(enter('Eva Lin', 'cancelled')).toBe('hidden: Eva Lin');
  expect(enter('EL-2', 'cancelled')).toBe('Eva Lin');
});

test('a code that ends the typed text is a scan, unless it could fit by chance', async () => {
  const hub = await startTestHub();
  await hub.importFile(list);
  const { doorService } = await hub.addStation();
  const enter = (query: string, ...readings: string[]) =>
    doorService.admitTyped({ query, shownId: null, readings });

  expect(enter('sarAy-10001z', 'Ay-10001z')).toMatchObject({
    results: [{ attendee: { name: 'Ada Quill' }, verdict: { kind: 'welcome' } }],
    reading: 'Ay-10001z',
  });
  expect(enter('xyzzyxMG-1', 'MG-1').results).toMatchObject([{ verdict: { kind: 'unknown' } }]);
  expect(enter('xyzzy')).toBeNull();
});
