import type { Attendee } from '#shared/attendees/attendee';
import { call } from '../../ui/bridge';
import type { Foyer } from '../../ui/context';
import { t } from '../../ui/messages';
import { play } from '../../ui/sounds';

export function sayWristbandGiven(
  { id, name }: Attendee,
  code: string,
  { live, toasts }: Pick<Foyer, 'live' | 'toasts'>,
): void {
  if (live.preferences.sound) play('catch');
  toasts.say(t('wristbands.given', { code, name: name ?? t('common.noName') }), {
    label: t('common.undo'),
    run: () => call('desk.takeBackWristband', { id, code }),
  });
}
