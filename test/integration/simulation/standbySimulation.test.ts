import { expect, test } from 'vitest';
import { minute } from '#shared/time/clock';
import { seedsOr } from '../../simulation/seeds';
import { simulateWithStandbys } from '../../simulation/simulate';

test.each([
  ...seedsOr([1]).map((seed) => ['a desk', seed] as const),
  ...seedsOr([2]).map((seed) => ['a server on PostgreSQL', seed] as const),
])(
  'through dead hubs, splits and takeovers, nothing confirmed is lost (the hub on %s, seed %i)',
  async (home, seed) => {
    const { confirmed, claims, excused } = await simulateWithStandbys(home, seed);
    // A run in which little happened, or most was excused, would prove nothing.
    expect(confirmed).toBeGreaterThan(150);
    expect(excused).toBeLessThan(claims / 4);
  },
  5 * minute,
);
