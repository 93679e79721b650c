import type { Programme } from '#shared/settings/programme';
import { call } from '../ui/bridge';

/** Saves the lists first, so that no talk refers to a missing list. */
export async function saveProgramme({ talks, lists }: Programme): Promise<void> {
  await call('settings.save', { section: 'lists', value: lists });
  await call('settings.save', { section: 'talks', value: talks });
}
