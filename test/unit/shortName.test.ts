import { expect, test } from 'vitest';
import { shortName } from '#shared/attendees/shortName';

test('a public name is a first name and an initial', () => {
  const names = {
    'Ana de la Cruz': 'Ana C.',
    Sukarti: 'Sukarti',
    'Lee, Ada': 'Ada L.',
    'Dr. Bo Öz, PhD': 'Bo Ö.',
    王小明: '王…',
  };
  expect(Object.keys(names).map(shortName)).toEqual(Object.values(names));
});
