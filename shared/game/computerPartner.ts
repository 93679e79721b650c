import type { BoardKind } from './gameRecord';
import type { Display, PlayerId } from './interfaces';
import type { Input } from './mediator';
import { createScriptedPlayers } from './scriptedPlayers';

/** Milliseconds between the partner's moves: slower than most people, so that it leaves them some bots. */
const turnLength = 480;

/**
 * A partner for someone who plays alone. Like a person, it watches a `Display` and presses keys, so the
 * mediator cannot tell the two apart.
 */
export interface ComputerPartner {
  watcher: Display;
  /** Undefined until the person has pressed a key. */
  side(): PlayerId | undefined;
  /** The people's controls, with the partner's presses on the side that the first press leaves free. */
  join(controls: Input): Input;
  /** Presses a key if it is time to. */
  advanceTo(time: number): void;
}

export interface PartnerListener {
  onSideTaken(side: PlayerId): void;
  /** Someone has pressed one of the partner's keys, which moves nothing. */
  onSecondPerson(): void;
}

export function createComputerPartner(kind: BoardKind, listener: PartnerListener): ComputerPartner {
  const script = createScriptedPlayers(kind);
  let press: Parameters<Input>[0] | undefined;
  let side: PlayerId | undefined;
  let lastTurn = 0;

  return {
    watcher: script,
    side: () => side,

    join: (controls) => (onPress) => {
      press = onPress;
      return controls((player, direction) => {
        if (side === undefined) listener.onSideTaken((side = player === 0 ? 1 : 0));
        if (player === side) listener.onSecondPerson();
        else onPress(player, direction);
      });
    },

    advanceTo(time) {
      if (side === undefined || time < lastTurn + turnLength) return;
      lastTurn = time;
      const direction = script.nextMove(side);
      if (direction) press?.(side, direction);
    },
  };
}
