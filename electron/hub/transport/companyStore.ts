import { isDeepStrictEqual } from 'node:util';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { companyListingSchema, type Company } from '#shared/rides/transportCompany';
import type { Db } from '../database/hubDatabase';
import { putSection, sectionOf } from '../settings/settingsStore';
import { readState, writeState } from '../storage/hubState';
import { readSection } from '../storage/recordReads';
import type { UnitOfWork } from '../storage/unitOfWork';
import {
  kindOf,
  secretFieldsOf,
  strategyFor,
  strategyKinds,
  type CompanySource,
} from './transportCompanyFactory';

export async function readCompanies(db: Db): Promise<Company[]> {
  return (await readState(db, 'transportCompanies')) ?? [];
}

/** A company that is reached by mail, and has no server of its own, uses the event's. */
async function withMailServer(db: Db, company: Company): Promise<Company> {
  const server =
    company.kind === 'email' && !company.config.host && (await readState(db, 'mailServer'));
  if (!server) return company;
  const { host, port, user, password } = server;
  const { to = '', from = server.from } = company.config;
  const login = { ...(user && { user }), ...(password && { password }) };
  return { ...company, config: { to, from, host, port: String(port), ...login } };
}

export function companySource(db: Db): CompanySource {
  return {
    async company(id) {
      const company = (await readCompanies(db)).find((each) => each.id === id);
      return company && withMailServer(db, company);
    },
    event: () => readSection(db, 'event'),
  };
}

/** A company as it may leave the hub. A secret that is set shows as an empty string. */
export function withoutSecrets(company: Company): Company {
  const secrets = secretFieldsOf(company);
  const config = Object.entries(company.config).map(([name, value]) => [
    name,
    secrets.includes(name) ? '' : value,
  ]);
  return { ...company, config: Object.fromEntries(config) };
}

/** Fills in the secrets that were left empty, unless they would now be sent somewhere else. */
function withKeptSecrets(company: Company, stored: Company | undefined): Company {
  const config = Object.fromEntries(Object.entries(company.config).filter(([, value]) => value));
  if (stored?.kind !== company.kind) return { ...company, config };
  const hasMoved = kindOf(company).addressFields.some(
    (name) => config[name] !== stored.config[name],
  );
  for (const field of secretFieldsOf(company)) {
    const kept = stored.config[field];
    if (config[field] || kept === undefined) continue;
    if (kept === '')
      throw new FoyerError('invalid', message('problem.company.secretStayedBehind'), { field });
    if (hasMoved)
      throw new FoyerError('invalid', message('problem.company.secretAgain'), {
        field,
      });
    config[field] = kept;
  }
  return { ...company, config };
}

/** The whole of each company stays at the hub. Stations get the listings, as a setting. */
async function putCompanies(
  unitOfWork: UnitOfWork,
  companies: Company[],
  now: string,
): Promise<void> {
  await writeState(unitOfWork.db, 'transportCompanies', companies);
  const listings = companies.map((company) =>
    companyListingSchema.parse({
      ...company,
      canBeTold: strategyKinds.get(company.kind)?.canBeTold(company.config),
    }),
  );
  await putSection(unitOfWork, 'transportCompanies', listings, now);
}

/** Adds a former host's companies, which come without their secrets. Those known here keep theirs. */
export async function mergeCompanies(
  unitOfWork: UnitOfWork,
  theirs: Company[],
  { areNewer, now }: { areNewer: boolean; now: string },
): Promise<void> {
  const companies = new Map((await readCompanies(unitOfWork.db)).map((each) => [each.id, each]));
  for (const company of theirs) {
    const known = companies.get(company.id);
    const isChanged = known && areNewer && !isDeepStrictEqual(withoutSecrets(known), company);
    if (!known || isChanged) companies.set(company.id, company);
  }
  await putCompanies(unitOfWork, [...companies.values()], now);
}

export async function saveCompany(
  unitOfWork: UnitOfWork,
  edited: Company,
  now: string,
): Promise<void> {
  const companies = await readCompanies(unitOfWork.db);
  const at = companies.findIndex(({ id }) => id === edited.id);
  const company = withKeptSecrets(edited, companies[at]);
  // Making the strategy is what checks the values.
  strategyFor(await withMailServer(unitOfWork.db, company), await sectionOf(unitOfWork, 'event'));
  const saved = at === -1 ? [...companies, company] : companies.with(at, company);
  await putCompanies(unitOfWork, saved, now);
}

export async function removeCompany(
  unitOfWork: UnitOfWork,
  id: string,
  now: string,
): Promise<void> {
  const others = (await readCompanies(unitOfWork.db)).filter((company) => company.id !== id);
  await putCompanies(unitOfWork, others, now);
}
