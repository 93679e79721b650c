import { z } from 'zod';
import { operationOf } from '../protocol/operationEnvelope';
import { choiceSchema, type SavedSection } from './settings';

export const saveSettingSchema = operationOf('setting.save', choiceSchema, z.string()).refine(
  ({ subjectId, payload }) => subjectId === payload.section,
  { path: ['subjectId'], error: 'must be the name of the section' },
);

/** The later save wins, whichever reaches the hub first. */
export function applyToSection(
  current: SavedSection | undefined,
  { subjectId, at, payload }: z.infer<typeof saveSettingSchema>,
): SavedSection {
  if (current && current.savedAt > at) return current;
  return { id: subjectId, value: payload.value, savedAt: at };
}
