import type { ContractRegistry } from '#shared/contracts/contractRegistry';
import { hasMethods } from '#shared/contracts/hasMethods';
import type { RecentRegistrationsService } from '../observers/recentRegistrationsService';

/** Makes `addObserver` throw at once, and not at some later update, on what is no observer. */
export function attachObserverContract(
  registry: ContractRegistry,
  service: RecentRegistrationsService,
): void {
  registry.define('observer', hasMethods('update'));
  registry.attachArgumentsValidator(service, 'addObserver', ['observer']);
}
