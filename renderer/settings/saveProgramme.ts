import type { Programme } from '#shared/settings/programme';
import { call } from '../ui/bridge';

/** The lists first, so that no talk names one that is not there. */
export async function saveProgramme({ talks, lists }: Programme): Promise<void> {
  await call('settings.save', { section: 'lists', value: lists });
  await call('settings.save', { section: 'talks', value: talks });
}
