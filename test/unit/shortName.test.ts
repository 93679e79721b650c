import { expect, test } from 'vitest';
import { shortName, shortPreferredName } from '#shared/attendees/shortName';

test('a public name is a first name and an initial', () => {
  const names = {
    'Ana de la Cruz': 'Ana C.',
    Sukarti: 'Sukarti',
    'Lee, Ada': 'Ada L.',
    'Dr. Bo Öz, PhD': 'Bo Ö.',
    王小明: '王…',
    '山田 太郎': '山…',
    'Jane Doe, MBA': 'Jane D.',
    'Jane Doe (she/her)': 'Jane D.',
    'Prof. Dr. Anna Weber': 'Anna W.',
    'Sir Tim Lee': 'Tim L.',
    'Dr. Weber': 'Dr. W.',
    'Mary Ann Smith': 'Mary S.',
    'García Márquez, Gabriel': 'G. M. G.',
    'DUPONT Marie': 'D. M.',
    'عبد الله حداد': 'عبد الله ح.',
  };
  expect(Object.keys(names).map((name) => shortName({ name }))).toEqual(Object.values(names));
});

test('a list’s own first and last name say where the one ends', () => {
  const mary = { name: 'Mary Ann Ruiz Soto', firstName: 'Mary Ann', lastName: 'Ruiz Soto' };
  expect(shortName(mary)).toBe('Mary Ann R.');
  expect(
    ['Mary Ann', 'Molly', 'Mary Ruiz'].map((preferredName) =>
      shortPreferredName({ ...mary, preferredName }),
    ),
  ).toEqual(['Mary Ann', 'Molly', 'Mary R.']);
});
