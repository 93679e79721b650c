import type { ContractRegistry } from '#shared/contracts/contractRegistry';
import { hasMethods } from '#shared/contracts/hasMethods';
import type { RecentRegistrationsService } from '../observers/recentRegistrationsService';

/** Makes `addObserver` reject an invalid observer at once, rather than at the first update. */
export function attachObserverContract(
  registry: ContractRegistry,
  service: RecentRegistrationsService,
): void {
  registry.define('observer', hasMethods('update'));
  registry.attachArgumentsValidator(service, 'addObserver', ['observer']);
}
