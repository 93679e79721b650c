import type { ContractRegistry } from '../contracts/contractRegistry';
import { hasMethods } from '../contracts/hasMethods';
import type { Colleagues } from './mediator';

/** These methods and no others, so that no colleague is handed more of the mediator than its interface. */
function hasOnlyMethods(...names: string[]): (value: unknown) => boolean {
  return (value) =>
    hasMethods(...names)(value) && Object.keys(value as object).length === names.length;
}

export function withMediatorContracts(
  registry: ContractRegistry,
  colleagues: Colleagues,
): Colleagues {
  registry.define('mediatorForPlayer', hasOnlyMethods('onPlayerMoved'));
  registry.define('mediatorForBot', hasOnlyMethods('onBotMoved', 'isDangerous'));
  registry.define(
    'mediatorForLogic',
    hasOnlyMethods('onBotCaught', 'onBotStartled', 'onAllCaught'),
  );

  const checked = { ...colleagues };
  registry.attachArgumentsValidator(checked, 'createPlayer', ['mediatorForPlayer']);
  registry.attachArgumentsValidator(checked, 'createBot', ['mediatorForBot']);
  registry.attachArgumentsValidator(checked, 'createGameLogic', ['mediatorForLogic']);
  return checked;
}
