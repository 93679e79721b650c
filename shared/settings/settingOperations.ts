import { z } from 'zod';
import type { CheckInList } from '../checkIn/checkInList';
import { canonicalJson } from '../merge/choose';
import { fault } from '../protocol/fault';
import { currentFormat } from '../protocol/format';
import { operationOf, type Stamped } from '../protocol/operationEnvelope';
import { keepUnknownKeys } from './keepUnknownKeys';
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

/** A save changes nothing that its author's format does not know, and no list that its author left alone. */
export function applyToSection(
  current: SavedSection | undefined,
  operation: Stamped<z.infer<typeof saveSettingSchema>>,
): SavedSection {
  const { subjectId, at, stamp, listIds, payload, format = currentFormat } = operation;
  const value = keepUnknownKeys(payload, current?.value, format);
  const saved: SavedSection = { id: subjectId, value, savedAt: at, stamp };
  if (payload.section === 'lists') {
    const changed = listIds ?? changedListIds(current, valueOf('lists', saved));
    saved.lists = {
      order: payload.value.map(({ id }) => id),
      stamps: changed.map((id) => [id, stamp]),
    };
  }
  return mergeSections(current ?? saved, saved);
}
