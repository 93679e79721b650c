import { z } from 'zod';
import type { ImportReport } from '../../imports/importReport';
import {
  passOptionsSchema,
  sourceDraftSchema,
  sourceTargetSchema,
  type ShopChoices,
  type SourceStatus,
} from '../../sources/source';
import { idSchema } from '../fields';
import { call, nothing, staff } from './defineCall';

export const sourceCalls = {
  'sources.list': call(staff, nothing).answers<SourceStatus[]>(),
  'sources.choices': call(staff, sourceDraftSchema).answers<ShopChoices>(),
  'sources.pass': call(
    staff,
    passOptionsSchema.extend({ target: sourceTargetSchema }),
  ).answers<ImportReport>(),
  'sources.setWritesBack': call(staff, z.object({ id: idSchema, writesBack: z.boolean() })),
  'sources.settleRefusals': call(staff, z.object({ id: idSchema, retry: z.boolean() })),
  'sources.remove': call(staff, idSchema),
};
