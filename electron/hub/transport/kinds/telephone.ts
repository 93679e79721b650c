import type { StrategyKind } from '../strategy';

/** Foyer sends nothing. The ride stays requested until staff have called and entered the confirmation. */
export const telephone: StrategyKind = {
  label: 'Telephone',
  fields: [],
  addressFields: [],
  create: () => ({ schedulePickup: async () => ({ confirmation: null, charge: null }) }),
};
