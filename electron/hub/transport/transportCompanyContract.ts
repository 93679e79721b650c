import type { ContractRegistry } from '#shared/contracts/contractRegistry';
import { hasMethods } from '#shared/contracts/hasMethods';
import type { TransportCompany } from './strategy';

/** Whatever kind the factory makes, it must be something that the scheduler can use. */
export function attachTransportCompanyContract(
  registry: ContractRegistry,
  factory: { create(companyId: string): Promise<TransportCompany> },
): void {
  registry.define('transportCompany', hasMethods('schedulePickup'));
  registry.attachReturnValidator(factory, 'create', 'transportCompany');
}
