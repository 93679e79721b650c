import { expect, test } from 'vitest';
import { minute } from '#shared/time/clock';
import { simulate } from '../simulation/simulate';

/** `FOYER_SEEDS=100-119` runs those seeds on both databases, in place of the usual few. */
function seedsOr(usual: number[]) {
  if (!process.env.FOYER_SEEDS) return usual;
  const [first, last = first] = process.env.FOYER_SEEDS.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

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
