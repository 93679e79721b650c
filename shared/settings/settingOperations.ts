import { z } from 'zod';
import type { CheckInList } from '../checkIn/checkInList';
import { canonicalJson } from '../merge/choose';
import { fault } from '../protocol/fault';
import { operationOf, type Stamped } from '../protocol/operationEnvelope';
import { mergeSections } from './mergeSections';
import { choiceSchema, valueOf, type SavedSection } from './settings';

export const saveSettingSchema = operationOf('setting.save', choiceSchema, z.string()).refine(
  ({ subjectId, payload }) => subjectId === payload.section,
  { path: ['subjectId'], error: fault('problem.input.notSection') },
);

export function changedListIds(current: SavedSection | undefined, saved: CheckInList[]): string[] {
  const before = valueOf('lists', current);
  const jsonIn = (lists: CheckInList[], id: string): string =>
    canonicalJson(lists.filter((list) => list.id === id));
  return [...new Set([...before, ...saved].map(({ id }) => id))].filter(
    (id) => jsonIn(before, id) !== jsonIn(saved, id),
  );
}

/** A save of the lists says nothing about those that its author left alone. */
export function applyToSection(
  current: SavedSection | undefined,
  { subjectId, at, stamp, listIds, payload }: Stamped<z.infer<typeof saveSettingSchema>>,
): SavedSection {
  const saved: SavedSection = { id: subjectId, value: payload.value, savedAt: at, stamp };
  if (payload.section === 'lists') {
    const changed = listIds ?? changedListIds(current, payload.value);
    saved.lists = {
      order: payload.value.map(({ id }) => id),
      stamps: changed.map((id) => [id, stamp]),
    };
  }
  return mergeSections(current ?? saved, saved);
}
