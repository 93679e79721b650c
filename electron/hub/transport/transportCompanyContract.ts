import type { ContractRegistry } from '#shared/contracts/contractRegistry';
import { hasMethods } from '#shared/contracts/hasMethods';
import type { TransportCompanyFactory } from './transportCompanyFactory';

/** Whatever kind the factory makes, it must be something that the scheduler can use. */
export function attachTransportCompanyContract(
  registry: ContractRegistry,
  factory: TransportCompanyFactory,
): void {
  registry.define('transportCompany', hasMethods('schedulePickup'));
  registry.attachReturnValidator(factory, 'create', 'transportCompany');
}
