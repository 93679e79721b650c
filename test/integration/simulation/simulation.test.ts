import { expect, test } from 'vitest';
import { minute } from '#shared/time/clock';
import { seedsOr } from '../../simulation/seeds';
import { simulate } from '../../simulation/simulate';

test.each([
  ...seedsOr([1, 2]).map((seed) => ['SQLite', seed] as const),
  ...seedsOr([4]).map((seed) => ['PostgreSQL', seed] as const),
])(
  'through outages, wrong clocks, a restore and lost machines, nothing confirmed is lost (%s, seed %i)',
  async (database, seed) => {
    const { confirmed, claims, excused } = await simulate(database, seed);
    // A run in which little happened, or most was excused, would prove nothing.
    expect(confirmed).toBeGreaterThan(200);
    expect(excused).toBeLessThan(claims / 4);
  },
  5 * minute,
);
