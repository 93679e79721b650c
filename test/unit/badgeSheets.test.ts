import { expect, test } from 'vitest';
import { badgeSizes } from '#shared/badges/badgeDesign';
import { gridOf } from '#shared/badges/printDocument';

test('sheets hold as many badges as fit', () => {
  expect([gridOf(badgeSizes.a6, 'A4'), gridOf(badgeSizes['4x3in'], 'Letter')]).toEqual([
    { columns: 2, rows: 2 },
    { columns: 2, rows: 3 },
  ]);
});
