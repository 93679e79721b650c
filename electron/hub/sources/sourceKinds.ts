import type { SourceKindName } from '#shared/sources/source';
import { eventbrite } from './kinds/eventbrite';
import { luma } from './kinds/luma';
import { pretix } from './kinds/pretix';
import { sheet } from './kinds/sheet';
import { tito } from './kinds/tito';
import type { SourceKind } from './source';

export const sourceKinds: Record<SourceKindName, SourceKind> = {
  pretix,
  tito,
  eventbrite,
  luma,
  sheet,
};
