import fc from 'fast-check';
import { expect, test } from 'vitest';
import { badgeNameOf } from '#shared/badges/badgeName';

/** The first name is in brackets where it is large. */
function printed(name: string | null, more = {}) {
  const badge = badgeNameOf({ name, preferredName: null, ...more });
  const [titles, first, rest] = badge.nameParts ?? [];
  return badge.nameParts ? `${titles} [${first}] ${rest}`.trim() : badge.name;
}

test.each([
  ...['[Jane] Doe, MBA', '[Jane] Doe, CISSP, M.Sc.', '[Sam] Cole Jr.', '[John] F. Kennedy'],
  ...['Prof. Dr. [Anna] Weber', 'Sir [Tim] Lee', 'Dipl.-Ing. [Jörg] Maier', 'Dr. phil. [Eva] Roth'],
  ...['Dott.ssa [Giulia] Neri', 'Mme [Zoé] Petit', 'Dra. [Ana] de la Cruz', 'د. [ليلى] حداد'],
  ...[
    '[Phil] Ross',
    '[Ben] Ben',
    '[Jack] Ma',
    '[عبد الله] حداد',
    '[محمد] بن راشد',
    '[Abdul Rahman] Khan',
  ],
  ...['Mary Ann Smith', 'Gabriel García Márquez', 'García Márquez, Gabriel', 'GARCIA LOPEZ, MARIA'],
  ...[
    'Jane Doe, Acme',
    'J. Robert Hale',
    'Dr. Weber',
    'van Dijk',
    'DUPONT Marie',
    'Sukarti',
    'Sir',
  ],
  ...['Li Li', 'Wang Wei', 'Nguyễn Văn An', '王小明', '山田 太郎', '김민준', 'نور الدين'],
])('a name alone prints as %s', (expected) => {
  expect(printed(expected.replace(/[[\]]/g, ''))).toBe(expected);
});

test.each([
  ['Lee, Ada', null, null, '[Ada] Lee'],
  ['van Dijk,Dr. Eva Maria, PhD', null, null, 'Dr. [Eva Maria] van Dijk PhD'],
  ['Mary Ann Smith', 'Mary Ann', 'Smith', '[Mary Ann] Smith'],
  ['Li Li', 'Li', 'Li', '[Li] Li'],
  ['Dr. Anna Lena Weber', 'Dr. Anna', 'Weber', 'Dr. [Anna] Lena Weber'],
  ['García Márquez, Gabriel', 'Gabriel', 'García Márquez', '[Gabriel] García Márquez'],
  ['Nagy Anna', 'Anna', 'Nagy', '[Anna] Nagy'],
  ['Mary Ann Jones', 'Mary Ann', 'Smith', 'Mary Ann Jones'],
  ['Mary Ann Lee', 'Ann', 'Lee', 'Mary Ann Lee'],
])('%s, listed as %s and %s, prints as %s', (name, firstName, lastName, expected) => {
  expect(printed(name, { firstName, lastName })).toBe(expected);
});

test.each([
  ['Mary Ann Smith', 'Mary Ann', '[Mary Ann] Smith'],
  ['Mary Ann Smith', 'Ann', '[Ann] Smith'],
  ['Dr. Robert Smith', 'Bob', 'Dr. [Bob] Smith'],
  ['Dr. Robert Smith', 'Dr. Bob', '[Dr. Bob] Smith'],
  ['Thornton, William', 'Billy Bob', '[Billy Bob] Thornton'],
  ['Robert Müller', 'Bob Muller', '[Bob] Muller'],
  ['John Smith', 'Smith', 'John Smith'],
  ['Li Li', 'Li', '[Li] Li'],
  ['Wang Wei', 'David', '[David] Wang Wei'],
  ['Nguyễn Văn An', 'Văn An', '[Văn An] Nguyễn'],
  ['J. Robert Hale', 'Bob Hale', '[Bob] Hale'],
  ['王小明', 'Ming', '[Ming] 王小明'],
  [null, 'Bob', 'Bob'],
])('%s, who prefers %s, prints as %s', (name, preferredName, expected) => {
  expect(printed(name, { preferredName })).toBe(expected);
  expect(badgeNameOf({ name, preferredName }).name).toBe(expected.replace(/[[\]]/g, ''));
});

test('a name that was typed over the listed one gains no word of it', () => {
  const typed = (preferredName: string) => ({
    preferredName,
    correctedAt: { preferredName: '2027' },
  });
  expect(printed('John Smith', typed('Jon Smyth'))).toBe('[Jon] Smyth');
  expect(printed('Mary Ann Smith', typed('Mary Ann'))).toBe('[Mary Ann] Smith');
  expect(badgeNameOf({ name: 'John Smith', ...typed('Jon') }).name).toBe('Jon');
});

const word = fc.constantFrom(
  ...'Ann Ann, Mary Li Lee, DOE Dr. Sir Prof. MBA Jr., F. de van عبد الله 王 Zoé (x) , .'.split(
    ' ',
  ),
);
const words = (maxLength: number) =>
  fc.array(word, { minLength: 1, maxLength }).map((each) => each.join(' '));
const wordsIn = (text: string) => (text.match(/[^\s,[\]]+/g) ?? []).sort();
const seeded = { seed: 2026, numRuns: 2_000 };

test('a badge has each word of the name once, whatever parts are stored', () => {
  const property = fc.property(words(3), words(3), words(5), (firstName, lastName, other) => {
    for (const name of [`${firstName} ${lastName}`, `${lastName}, ${firstName}`, other])
      for (const parts of [{}, { firstName, lastName }])
        expect(wordsIn(printed(name, parts))).toEqual(wordsIn(name));
  });
  fc.assert(property, seeded);
});

test('a badge has each word of the preferred name, and the family name', () => {
  // After a comma, "Quill" would be the first name.
  const given = words(3).filter((text) => !text.includes(','));
  const property = fc.property(given, words(3), (start, preferredName) => {
    const name = `${start} Quill`;
    for (const parts of [{}, { firstName: start, lastName: 'Quill' }])
      expect(wordsIn(printed(name, { ...parts, preferredName }))).toEqual(
        expect.arrayContaining([...wordsIn(preferredName), 'Quill']),
      );
  });
  fc.assert(property, seeded);
});
