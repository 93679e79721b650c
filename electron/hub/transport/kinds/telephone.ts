import { message } from '#shared/messages/message';
import type { StrategyKind } from '../strategy';

/** Foyer sends nothing. The ride stays requested until staff have called and entered the confirmation. */
export const telephone: StrategyKind = {
  label: message('company.kind.telephone.label'),
  fields: [],
  addressFields: [],
  canBeTold: () => false,
  create: () => ({ schedulePickup: async () => ({ confirmation: null, charge: null }) }),
};
