import { createContractRegistry } from '#shared/contracts/contractRegistry';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Company } from '#shared/rides/transportCompany';
import type { EventDetails } from '#shared/settings/eventDetails';
import { second } from '#shared/time/clock';
import { email } from './kinds/email';
import { rediCab } from './kinds/rediCab';
import { telephone } from './kinds/telephone';
import { webService } from './kinds/webService';
import { PickupFailure, type StrategyKind, type TransportCompany } from './strategy';
import { attachTransportCompanyContract } from './transportCompanyContract';

export const strategyKinds = new Map<string, StrategyKind>([
  ['redicab', rediCab],
  ['web-service', webService],
  ['email', email],
  ['telephone', telephone],
]);

export interface CompanySource {
  company(id: string): Promise<Company | undefined>;
  event(): Promise<EventDetails>;
}

export interface TransportCompanyFactory {
  /** The strategy of the company that has this id. */
  create(companyId: string): Promise<TransportCompany>;
}

export function kindOf({ kind }: Company): StrategyKind {
  const found = strategyKinds.get(kind);
  if (found) return found;
  throw new FoyerError(
    'invalid',
    message('problem.company.unknownKind', { kinds: [...strategyKinds.keys()] }),
    { field: 'kind' },
  );
}

export const secretFieldsOf = (company: Company): string[] =>
  kindOf(company)
    .fields.filter(({ type }) => type === 'secret')
    .map(({ name }) => name);

/** After a takeover: the company has a secret, which stayed at the former host. */
export const lacksSecret = (company: Company): boolean =>
  secretFieldsOf(company).some((field) => company.config[field] === '');

export function strategyFor(
  company: Company,
  event: EventDetails,
  timeoutMs = 15 * second,
): TransportCompany {
  const { name: eventName, venue, timeZone } = event;
  return kindOf(company).create(company.config, {
    from: venue ?? eventName,
    to: company.destination,
    eventName,
    timeZone,
    timeoutMs,
  });
}

export function createTransportCompanyFactory(
  source: CompanySource,
  timeoutMs?: number,
): TransportCompanyFactory {
  const factory: TransportCompanyFactory = {
    async create(companyId) {
      const company = await source.company(companyId);
      if (!company) throw new PickupFailure('refused', message('ride.remark.companyRemoved'));
      if (lacksSecret(company))
        throw new PickupFailure('not-sent', message('ride.remark.secretStayedBehind'));
      return strategyFor(company, await source.event(), timeoutMs);
    },
  };
  if (import.meta.env.DEV) attachTransportCompanyContract(createContractRegistry(), factory);
  return factory;
}
