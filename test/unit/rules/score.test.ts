import { describe, expect, test } from 'vitest';
import { applyToScore, leaderboardsOf, mergeScores, standingOn } from '#shared/game/score';
import { at, eitherWay } from '../../support/records';

const score = (changes = {}) => ({
  id: 'game',
  kind: 'classic',
  day: '2026-05-04',
  time: 30,
  names: [null, null],
  playedAt: at('09:00'),
  removed: false,
  ...changes,
});

describe('merging a score', () => {
  const merge = eitherWay(mergeScores);
  const sealed = score({ badges: ['first', 'second'] });

  test('keeps the name that either copy has for each player', () => {
    expect(merge(score({ names: ['AL'] }), score({ names: [null, 'Bea K.'] }))).toStrictEqual(
      score({ names: ['AL', 'Bea K.'] }),
    );
  });

  test('keeps a sealed badge until its name is known', () => {
    expect(merge(sealed, score({ names: ['Ada L.', null] }))).toEqual(
      score({ names: ['Ada L.', null], badges: [null, 'second'] }),
    );
  });

  test('never brings back the name or the badge of an erased player', () => {
    const erased = score({ erased: [0] });
    expect(merge(erased, score({ names: ['AL', 'BK'] }))).toEqual({
      ...erased,
      names: [null, 'BK'],
    });
    expect(merge(erased, sealed).badges).toEqual([null, 'second']);
  });

  test('keeps the replay, which an older hub drops', () => {
    const whole = score({ replay: { seed: 7, keys: 'a.b' } });
    expect(merge(whole, score())).toEqual(whole);
  });

  test('leaves it removed, without its badges, if either copy is', () => {
    expect(merge(sealed, score({ removed: true }))).toEqual(score({ removed: true }));
  });
});

describe('the operations on a score', () => {
  const submit = {
    type: 'score.submit',
    subjectId: 'game',
    at: at('09:00'),
    payload: {
      board: { kind: 'classic', day: '2026-05-04' },
      time: 30,
      presses: [],
      players: [{ initials: 'al' }, { label: 'Bea K.' }, null],
    },
  };
  const remove = { type: 'score.remove' };

  test('name each player by their initials in capitals, by their badge, or not at all', () => {
    expect(applyToScore(undefined, submit)).toMatchObject(score({ names: ['AL', 'Bea K.', null] }));
  });

  test('remove it for good, even if the game is sent again', () => {
    expect(applyToScore(applyToScore(score(), remove), submit)).toEqual(score({ removed: true }));
    expect(applyToScore(undefined, remove)).toBeUndefined();
  });
});

describe('the leaderboards', () => {
  test('are one for the classic game, and one for each day of the challenge', () => {
    const [monday, tuesday] = ['2026-05-04', '2026-05-05'];
    const classic = [score({ day: monday }), score({ day: tuesday })];
    const daily = classic.map((game) => ({ ...game, kind: 'daily' }));
    expect(leaderboardsOf([...classic, ...daily])).toEqual({
      classic,
      [monday]: [daily[0]],
      [tuesday]: [daily[1]],
    });
  });

  test('show the fastest that are not removed, and of equal times the earlier game first', () => {
    const [fast, early, late] = [score({ time: 20 }), score(), score({ playedAt: at('10:00') })];
    const all = [late, score({ time: 40 }), early, score({ time: 1, removed: true }), fast];
    expect(leaderboardsOf(all, 3).classic).toEqual([fast, early, late]);
  });

  test("give a score's gap to the place above, and the leader's to the second", () => {
    const board = [1000, 1300, 2000].map((time) => score({ id: String(time), time }));
    expect(board.map(({ id }) => standingOn(board, id).gap)).toEqual([300, 300, 700]);
    expect(standingOn(board.slice(2), '2000')).toEqual({ id: '2000', rank: 1, of: 1, gap: null });
  });
});
