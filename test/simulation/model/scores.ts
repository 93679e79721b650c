import type { EndState } from '../records';
import { anyMustSurvive, type Entry, type History } from './history';
import type { Names } from './names';
import { winningValues } from './order';
import { ensure, ensureOneOf } from './violation';

/** "Ada Quill" is "Ada Q.". The simulation's names are all that simple. */
export const abbreviated = (name: string) => name.replace(/ (.).*/, ' $1.');

function allowedPlayerNames({ subject, context }: Entry, history: History, names: Names) {
  if (names.mustBeGoneFrom(subject)) return [null];
  const wasOffTheList = ['deleted', 'erased'].some(
    (topic) => names.entriesOf(context.attendeeId, topic).length > 0,
  );
  const mayBeAnonymous = wasOffTheList || !anyMustSurvive(history.about(subject, 'named'));
  return [...names.namesOf(context.attendeeId).map(abbreviated), ...(mayBeAnonymous ? [null] : [])];
}

export function checkScores({ hub }: EndState, history: History, names: Names) {
  const scores = new Map(hub.score.map((score) => [score.id, score]));
  for (const id of scores.keys()) ensure(history.about(id).length > 0, `Nobody played game ${id}`);

  for (const game of history.on('score')) {
    const { subject: id } = game;
    const [score, evidence] = [scores.get(id), history.about(id)];
    ensure(score || !game.mustSurvive, `The score ${id} is lost`, evidence);
    if (!score) continue;
    const check = (what: string, actual: unknown, allowed: unknown[]) =>
      ensureOneOf(`The ${what} of score ${id}`, actual, allowed, evidence);
    check('time', score.time, [game.value]);
    check('first player', score.names[0], allowedPlayerNames(game, history, names));
    check('second player', score.names[1], [game.context.initials]);
    check('removal', score.removed, winningValues(history.about(id, 'removed'), false));
  }
}
