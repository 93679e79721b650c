import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { TestStation } from '../support/stations';
import type { Action, Scene } from './actions/action';
import { anyActionOf } from './actions/repertoire';
import { markOf, type Claim, type Confirmation } from './journal';
import { marksIn } from './marks';

export type Attempt = Pick<Confirmation, 'by' | 'saw' | 'claims'>;

function marksShownFor({ store: { replica } }: TestStation, claims: Claim[]) {
  const shown = (kind) =>
    [...new Set(claims.map(({ subject }) => subject))].flatMap((id) => replica.get(kind, id) ?? []);
  const isSetting = claims.some(({ subject }) => ['settings', 'lists'].includes(subject));
  return marksIn({
    attendee: shown('attendee'),
    ride: shown('ride'),
    setting: isSetting ? replica.all('setting') : [],
  });
}

/** The attempt's claims, with the id of its fact as the screen now shows it. Without one, no fact. */
export function claimsAsShown(station: TestStation, { by, saw, claims }: Attempt): Claim[] {
  return claims.flatMap((claim) => {
    if (claim.topic !== 'fact' && claim.topic !== 'entry') return claim;
    const { id, ...claimed } = claim.value;
    const attendee = station.directory.survivorOf(claim.subject);
    // A merge may just have brought older facts of this station's from another record.
    const fact = attendee?.[claim.topic === 'fact' ? 'checkIns' : 'history']
      ?.filter(
        (value) => value.stationName === by && isDeepStrictEqual(value, { ...value, ...claimed }),
      )
      .findLast((value) => !saw.includes(markOf({ ...claim, value })));
    return fact ? { ...claim, value: { ...claim.value, id: fact.id } } : [];
  });
}

/** Does one thing at a station, and returns what its screen confirmed, if anything. */
export async function act(
  scene: Scene,
  options: { action?: Action; onAttempt?(attempt: Attempt): void } = {},
): Promise<Attempt | undefined> {
  const { station, random } = scene;
  const { name, role } = station.store.identity();
  const plan = (options.action ?? anyActionOf(role, random))(scene);
  if (!plan) return undefined;
  const attempt = { by: name, saw: marksShownFor(station, plan.claims), claims: plan.claims };
  options.onAttempt?.(attempt);
  if ((await plan.perform()) === false) return undefined;
  const claims = claimsAsShown(station, attempt);
  assert.equal(claims.length, plan.claims.length, `${name} confirmed a fact that it does not show`);
  return { ...attempt, claims };
}
