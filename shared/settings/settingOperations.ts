import { z } from 'zod';
import { fault } from '../protocol/fault';
import { operationOf } from '../protocol/operationEnvelope';
import { choiceSchema, type SavedSection } from './settings';

export const saveSettingSchema = operationOf('setting.save', choiceSchema, z.string()).refine(
  ({ subjectId, payload }) => subjectId === payload.section,
  { path: ['subjectId'], error: fault('problem.input.notSection') },
);

/** The later save wins, whichever reaches the hub first. */
export function applyToSection(
  current: SavedSection | undefined,
  { subjectId, at, payload }: z.infer<typeof saveSettingSchema>,
): SavedSection {
  if (current && current.savedAt > at) return current;
  return { id: subjectId, value: payload.value, savedAt: at };
}
