import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { listOfTalk, shiftedProgramme, withNewerTalks } from '#shared/settings/programme';
import { readCalendar } from '#electron/station/programme/readCalendar';
import { fixture } from '../support/commandLine';

const file = readFileSync(fixture('programme.ics'));
const calendar = (...lines: string[]) =>
  Buffer.from(['BEGIN:VCALENDAR', ...lines, 'END:VCALENDAR'].join('\r\n'), 'latin1');
const entry = (...lines: string[]) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
const startsIn = async (bytes: Buffer) =>
  (await readCalendar(bytes, 'Asia/Tokyo')).talks.map(({ startsAt }) => startsAt.slice(5, 16));

test.each([
  ['a spreadsheet', Buffer.from('Title,Start\n'), 'not an iCalendar file'],
  ['a picture', Buffer.alloc(500, 1), 'not an iCalendar file'],
  ['an empty file', Buffer.from(''), 'not an iCalendar file'],
  ['half a file', file.subarray(0, 500), 'damaged or cut short'],
  ['a time that is none', calendar(...entry('DTSTART:soon')), 'damaged'],
  ['no entries', calendar(), 'no entry with a time'],
  ['a zone that nobody knows', calendar(...entry('DTSTART;TZID=Mars:20360504T100000')), '"Mars"'],
])('%s gets a sentence', async (_what, bytes, sentence) => {
  await expect(readCalendar(bytes, 'UTC')).rejects.toThrow(sentence);
});

test.each(['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'FREQ=SECONDLY;BYMONTH=12'])(
  'the rule %s is given up on, and its entry is named',
  async (rule) => {
    const endless = calendar(...entry('SUMMARY:Yoga', 'DTSTART:20360104T070000Z', `RRULE:${rule}`));
    await expect(readCalendar(endless, 'UTC', 2_000)).rejects.toThrow('at “Yoga”');
  },
);

test('talks come in order, by their own zone, by UTC or else by the event’s', async () => {
  expect(await readCalendar(file, 'Asia/Tokyo')).toMatchObject({
    skipped: 2,
    talks: [
      { title: 'Opening', room: 'Studio, 1 Example Street', startsAt: '2036-05-04T07:00:00.000Z' },
      {
        title: 'Folding, at scale - Zoé Example',
        startsAt: '2036-05-04T08:00:00.000Z',
        endsAt: '2036-05-04T08:45:00.000Z',
      },
      {
        title: '提灯の作り方',
        startsAt: '2036-05-05T00:00:00.000Z',
        endsAt: '2036-05-05T01:30:00.000Z',
      },
    ],
  });
});

test('Outlook’s zones, a fold inside a letter, and a daily entry with one day changed are read', async () => {
  const zone = [
    'BEGIN:VTIMEZONE',
    'TZID:India Standard Time',
    'BEGIN:STANDARD',
    'DTSTART:16010101T000000',
    'TZOFFSETFROM:+0530',
    'TZOFFSETTO:+0530',
    'END:STANDARD',
    'END:VTIMEZONE',
  ];
  const outlook = calendar(
    ...zone,
    ...entry('DTSTART;TZID="India Standard Time":20360504T100000', 'SUMMARY:Caf\xc3\r\n \xa9'),
  );
  expect((await readCalendar(outlook, 'UTC')).talks).toMatchObject([
    { title: 'Café', startsAt: '2036-05-04T04:30:00.000Z' },
  ]);

  const daily = entry('UID:a', 'DTSTART:20360504T070000Z', 'RRULE:FREQ=DAILY;COUNT=3');
  const changed = entry('UID:a', 'RECURRENCE-ID:20360505T070000Z', 'DTSTART:20360505T080000Z');
  expect(await startsIn(calendar(...daily, ...changed))).toEqual([
    '05-04T07:00',
    '05-05T08:00',
    '05-06T07:00',
  ]);
  expect(
    await startsIn(calendar(...entry('DTSTART:20360504T070000Z', 'RRULE:FREQ=DAILY'))),
  ).toHaveLength(31);
});

const observance = (kind: string, start: string, from: string, to: string, ...rule: string[]) => [
  ...[`BEGIN:${kind}`, `DTSTART:${start}`, ...rule],
  ...[`TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, `END:${kind}`],
];
const lastSundayOf = (month: number) => `RRULE:FREQ=YEARLY;BYMONTH=${month};BYDAY=-1SU`;
const british = [
  ...observance('STANDARD', '19961027T020000', '+0100', '+0000', lastSundayOf(10)),
  ...observance('DAYLIGHT', '19960331T010000', '+0000', '+0100', lastSundayOf(3)),
];
const chinese = observance('STANDARD', '19920101T000000', '+0800', '+0800');

test.each([
  ['GMT', 'with summer time', '09:20', british],
  ['CST', 'as China’s', '02:20', chinese],
  ['Etc/GMT', 'with summer time', '09:20', british],
  ['Europe/Berlin', 'wrongly', '08:20', chinese],
  ['CET', 'with no rules', '08:20', []],
  ['CET', 'nowhere', '08:20', undefined],
])('10:20 in July in the zone %s, defined %s, is %s UTC', async (name, _how, utc, rules) => {
  const zone = rules ? ['BEGIN:VTIMEZONE', `TZID:${name}`, ...rules, 'END:VTIMEZONE'] : [];
  const talk = entry(`DTSTART;TZID=${name}:20360722T102000`, 'RRULE:FREQ=DAILY;COUNT=2');
  expect(await startsIn(calendar(...zone, ...talk))).toEqual([`07-22T${utc}`, `07-23T${utc}`]);
});

test('a time in the zone GMT that the file defines keeps its end', async () => {
  const zone = ['BEGIN:VTIMEZONE', 'TZID:GMT', ...british, 'END:VTIMEZONE'];
  const talk = entry('DTSTART;TZID=GMT:20360722T102000', 'DTEND;TZID=GMT:20360722T105000');
  expect((await readCalendar(calendar(...talk, ...zone), 'UTC')).talks).toMatchObject([
    { startsAt: '2036-07-22T09:20:00.000Z', endsAt: '2036-07-22T09:50:00.000Z' },
  ]);
});

test('a list follows its talk into a newer file, and keeps the clock’s time when the event moves', () => {
  const talk = { title: 'Glue', uid: 'a', startsAt: '2036-03-28T09:00:00.000Z', endsAt: null };
  const present = {
    talks: [{ ...talk, listId: 'glue' }],
    lists: [mainEntrance, listOfTalk(talk, 'glue', 'Glue')],
  };
  const newer = withNewerTalks(present, [{ ...talk, startsAt: '2036-03-28T10:00:00.000Z' }]);
  expect(newer).toMatchObject({
    talks: [{ listId: 'glue' }],
    lists: [{ opensAt: null }, { opensAt: '2036-03-28T09:45:00.000Z' }],
  });
  // Berlin's clocks go forward on the 30th.
  expect(shiftedProgramme(newer, 7, 'Europe/Berlin')).toMatchObject({
    talks: [{ startsAt: '2036-04-04T09:00:00.000Z' }],
    lists: [{ opensAt: null }, { opensAt: '2036-04-04T08:45:00.000Z' }],
  });
});

test.each([
  ['in UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['with old Mac line ends', (text: string) => Buffer.from(text.replace(/\r?\n/g, '\r'))],
  [
    'with spaces after its lines',
    (text: string) => Buffer.from(text.replace(/\r?\n(?! )/g, ' \n')),
  ],
  ['with a stray byte', (text: string) => Buffer.concat([Buffer.from(text), Buffer.of(0xe9)])],
])('a calendar saved %s has the same talks', async (_how, saved) => {
  expect(await readCalendar(saved(file.toString()), 'UTC')).toEqual(
    await readCalendar(file, 'UTC'),
  );
});

test.each([
  ['windows-1252', 'Eröffnung und Begrüßung der Gäste'],
  ['shift_jis', '提灯の作り方と歴史について'],
])('a calendar in %s keeps its letters', async (encoding, title) => {
  const lines = entry('DTSTART:20360504T070000Z', `SUMMARY:${title}`);
  const bytes = calendar(...lines.map((line) => iconv.encode(line, encoding).toString('latin1')));
  expect((await readCalendar(bytes, 'UTC')).talks).toMatchObject([{ title }]);
});
