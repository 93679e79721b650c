import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxMatches } from '#shared/screens/attendeeList';
import { fixture } from '../../support/commandLine';
import { startTestHub } from '../../support/testHub';

async function deskWith(...files: (string | Buffer)[]) {
  const hub = await startTestHub();
  for (const file of files) await hub.importFile(file);
  const desk = await hub.addStation();
  const page = (query: string, filter = 'all') =>
    desk.directory.page({ query, filter, listId: 'main', offset: 0, limit: 300 });
  return {
    hub,
    desk,
    page,
    find: (query: string) => page(query).rows.map(({ attendee }) => attendee.name),
  };
}

const people = readFileSync(fixture('search/people.csv'));

test('every sample query puts its person first', async () => {
  const { find } = await deskWith(people);
  const queries = JSON.parse(readFileSync(fixture('search/queries.json'), 'utf8'));
  expect(queries.map(({ query }) => ({ query, first: find(query)[0] ?? null }))).toEqual(queries);
});

test('people are found by every field, in any order, spelling and script', async () => {
  const rows = [
    'Ana de la Cruz,Nita,Pat Quill,K7ABC',
    'Ian MacDonald,,,',
    'Hans Schroeder,,,',
    'Weißmüller,,,',
    '김민준,,,',
    'محمد حداد,,,',
    'さくら,,,',
    'Νίκος Ανέμου,,,',
    'สมชาย ใจดี,,,',
    'Łucja Żak,,,',
  ];
  const { find } = await deskWith(people, `Name,Nickname,Buyer,Order\n${rows.join('\n')}`);
  const expected = {
    'Ana de la Cruz': ['cruz ana', 'delacruz', 'nita', 'quill pat', 'k7ab', '#12'],
    'Ian MacDonald': ['mac donald', 'ian mac don', 'macdonlad', 'macdno'],
    'Hans Schroeder': ['schröder', 'schroder'],
    Weißmüller: ['weissmueller', 'WEISSM'],
    김민준: ['민준', '김', 'minjun', 'kim minjun'],
    'محمد حداد': ['محمد', 'مُحَمَّد', 'mohammed haddad'],
    さくら: ['くら', 'sakura'],
    'Νίκος Ανέμου': ['ΝΙΚΟΣ', 'nikos'],
    'สมชาย ใจดี': ['ใจดี'],
    'Łucja Żak': ['lucja zak', 'ł z'],
    王小明: ['王', '小', 'wang xiaoming', 'xiaoming wang'],
    'Дмитрий Волков': ['волк', 'волкоф', 'dmitri'],
    'Jean-Luc Moreau': ['jeanluc', 't4149', '4149'],
    "Siobhán O'Dwyer": ['dwyer', 'o dwyer', 'odwier'],
  };
  for (const [name, queries] of Object.entries(expected))
    for (const query of queries) expect(find(query)[0], query).toBe(name);
});

test('exact comes before prefix, prefix before typo, and names before companies', async () => {
  const { find, page } = await deskWith(
    'Name,Company\nMarc Typo,\nAl Other,Marker Ltd\nMarkus Prefix,\nBo Other,Mark Ltd\nZed Mark,\n',
  );
  expect(find('mark')).toEqual(['Zed Mark', 'Bo Other', 'Markus Prefix', 'Al Other', 'Marc Typo']);
  expect([page('mark').approximate, page('marcus').approximate]).toEqual([false, true]);
});

test('nothing that is typed is syntax', async () => {
  const { find, page } = await deskWith(people);
  expect(
    ['"anna"', 'anna*', '(anna)', '^anna', '-anna', "anna'; --"].map((query) => find(query)[0]),
  ).toEqual(Array(6).fill('Anna Miller'));
  expect(['*', '%', '_', 'name:anna', 'anna OR linda'].flatMap(find)).toEqual([]);
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 12 }), (query) => page(query).total <= 11),
    { seed: 7, numRuns: 300 },
  );
});

test('matches are marked in the text as it is written', async () => {
  const { page } = await deskWith(people);
  const marked = (query: string, field = 'name') => {
    const { attendee, matches } = page(query).rows[0]!;
    return matches[field].map((range) => attendee[field].slice(...range));
  };
  expect([
    marked('muell jü'),
    marked('odwy'),
    marked('小明'),
    marked('volkov'),
    marked('shcmidt'),
    marked('quil', 'company'),
  ]).toEqual([['Jü', 'Müll'], ["O'Dwy"], ['小明'], ['Волков'], ['Schmidt'], ['Quil']]);
});

test('the index follows each change, offline too, and honours the filter', async () => {
  const { desk, find, page } = await deskWith(people);
  desk.goOffline();
  const { id } = await desk.attendees.post({ name: 'Ottoline Example' });
  expect(find('otto')).toEqual(['Ottoline Example']);
  await desk.attendees.update(id, { name: 'Wilhelmina Example' });
  expect([find('otto'), find('wilh')]).toEqual([[], ['Wilhelmina Example']]);
  desk.admit(id);
  expect([page('wilh', 'arrived').total, page('wilh', 'not-arrived').total]).toEqual([1, 0]);
  await desk.attendees.delete(id);
  expect(find('wilh')).toEqual([]);
});

test('among many matches the whole name still comes first, and the list says that it is cut short', async () => {
  const { page } = await deskWith(
    `Name\n${Array.from({ length: 400 }, (_, at) => `Ab${at} Li Na`).join('\n')}\nLi Na\n`,
  );
  const { rows, total, cutShort } = page('li na');
  expect([rows[0]!.attendee.name, total, cutShort]).toEqual(['Li Na', maxMatches, true]);
});

test('a Japanese name is found by its reading, in kana of either kind and in Latin letters', async () => {
  const { find } = await deskWith(
    '姓,名,セイ,メイ\n山田,翔太,ヤマダ,ショウタ\n',
    '氏名,フリガナ\n大野優子,ｵｵﾉﾕｳｺ\n本間さくら,\n',
  );
  const expected = {
    山田翔太: [
      'yamada',
      'やまだ',
      'ヤマダ',
      'ﾔﾏﾀﾞ',
      'やまだしょうた',
      'shota yamada',
      'shouta',
      '山田',
    ],
    大野優子: ['ono', 'ohno yuko', 'ゆうこ', 'オオノ'],
    本間さくら: ['サクラ'],
  };
  for (const [name, queries] of Object.entries(expected))
    for (const query of queries) expect(find(query)[0], query).toBe(name);
});

test('a real name comes before a nickname, and a whole name before a longer one', async () => {
  const { find } = await deskWith(
    'Name,Nickname\nAaron Adler,Max\nMax Zed,Zee\nAnna Lena Vogt,\nAnna Vogt,\n',
  );
  for (const query of ['max', 'ma']) expect(find(query)).toEqual(['Max Zed', 'Aaron Adler']);
  expect(find('Vogt, Anna')).toEqual(['Anna Vogt', 'Anna Lena Vogt']);
});

test('the list follows the event’s language and order, with later names and after a restart', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name\nÑeco Abad\nNuria Zapata\nOlga Muñoz');
  const desk = await hub.addStation();
  const listAt = ({ directory }) =>
    directory
      .page({ query: '', filter: 'all', listId: 'main', offset: 0, limit: 9 })
      .rows.map(({ attendee }) => attendee.name);
  const sortBy = (sortBy: string) =>
    hub
      .api('PUT', '/settings/languages', { event: 'es', sortBy, offered: [] })
      .then(() => hub.settle());
  expect(listAt(desk)).toEqual(['Ñeco Abad', 'Nuria Zapata', 'Olga Muñoz']);
  await sortBy('first');
  expect(listAt(desk)).toEqual(['Nuria Zapata', 'Ñeco Abad', 'Olga Muñoz']);
  await sortBy('family');
  const restarted = await desk.restart();
  await restarted.attendees.post({ name: 'Zoe Munuera' });
  expect(listAt(restarted)).toEqual(['Ñeco Abad', 'Zoe Munuera', 'Olga Muñoz', 'Nuria Zapata']);
});
