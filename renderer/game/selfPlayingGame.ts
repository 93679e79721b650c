import type { Display } from '#shared/game/interfaces';
import type { BoardKind } from '#shared/game/gameRecord';
import { withListener, startMatch } from '#shared/game/match';
import { createScriptedPlayers } from '#shared/game/scriptedPlayers';

/** Milliseconds between the scripted players' moves. */
const turnLength = 190;
const turnsAfterWin = 8;

/** Lets two scripted players play one game. Returns a function that stops. */
export function startSelfPlayingGame(
  kind: BoardKind,
  display: Display,
  onEnd: () => void,
): () => void {
  const players = createScriptedPlayers(kind);
  const seed = Math.floor(Math.random() * 2 ** 32);
  const match = startMatch({ kind, seed }, withListener(display, players));
  let turn = 0;

  function takeTurn(): void {
    const time = ++turn * turnLength;
    const player = turn % 2 ? 0 : 1;
    match.advanceTo(time);
    const direction = players.nextMove(player);
    if (direction) match.press(time, player, direction);
    if (time <= (match.winningTime() ?? Infinity) + turnsAfterWin * turnLength) return;
    clearInterval(timer);
    onEnd();
  }

  const timer = setInterval(takeTurn, turnLength);
  return () => clearInterval(timer);
}
