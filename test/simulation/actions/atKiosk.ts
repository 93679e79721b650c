import { randomUUID } from 'node:crypto';
import { claimsAbout } from '../journal';
import { factClaim, freshName, freshWord, someone, type Action } from './action';

export const scanBadge: Action = (scene) => {
  const attendee = someone(scene);
  if (!attendee || attendee.checkIns.length > 0) return undefined;
  return {
    claims: [factClaim(attendee.id, 'in', 'main')],
    perform: () => scene.station.selfService.scan([attendee.id])?.kind === 'welcome',
  };
};

export const registerOneself: Action = ({ station, random }) => {
  const setting = station.store.replica.get('setting', 'selfService');
  // During a long catching-up, the screen's settings follow the copy's a moment later.
  if (!setting?.value.walkIns || !station.settings().selfService.walkIns) return undefined;
  const id = randomUUID();
  const details = {
    name: freshName(random),
    email: `${freshWord(random)}@example.org`,
    ticketCode: `W0${freshWord(random).toUpperCase()}`,
  };
  const context = { walkInsOnSince: Date.parse(setting.savedAt) };
  return {
    claims: [
      { subject: id, topic: 'registered', value: 'walk-in', context },
      ...claimsAbout(id, { status: 'valid', ...details }),
      factClaim(id, 'in', 'main'),
    ],
    perform: async () =>
      (await station.selfService.register({ id, ...details })).kind === 'welcome',
  };
};
