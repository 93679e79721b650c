import type { Display } from '#shared/game/interfaces';
import type { BoardKind } from '#shared/game/gameRecord';
import { withListener, startMatch, type Match } from '#shared/game/match';
import { createScriptedPlayers, type ScriptedPlayers } from '#shared/game/scriptedPlayers';

/** Milliseconds between the scripted players' moves. */
const turnLength = 190;
const turnsAfterWin = 8;

/** Plays demo games on a display, one after another. Returns a function that stops. */
export function startSelfPlayingGame(kind: BoardKind, display: Display): () => void {
  let players: ScriptedPlayers;
  let match: Match;
  let turn = 0;

  function begin(): void {
    players = createScriptedPlayers(kind);
    match = startMatch(
      { kind, seed: Math.floor(Math.random() * 2 ** 32) },
      withListener(display, players),
    );
    turn = 0;
  }

  function takeTurn(): void {
    const time = ++turn * turnLength;
    const player = turn % 2 ? 0 : 1;
    match.advanceTo(time);
    const direction = players.nextMove(player);
    if (direction) match.press(time, player, direction);
    if (time > (match.winningTime() ?? Infinity) + turnsAfterWin * turnLength) begin();
  }

  begin();
  const timer = matchMedia('(prefers-reduced-motion: reduce)').matches
    ? undefined
    : setInterval(takeTurn, turnLength);
  return () => {
    clearInterval(timer);
    match.end();
  };
}
