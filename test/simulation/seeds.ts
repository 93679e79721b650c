/** `FOYER_SEEDS=100-119` runs those seeds of each kind of day, in place of the usual few. */
export function seedsOr(usual: number[]) {
  if (!process.env.FOYER_SEEDS) return usual;
  const [first, last = first] = process.env.FOYER_SEEDS.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
