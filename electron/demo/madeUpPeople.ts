import anyAscii from 'any-ascii';
import { pick, type Random } from '#shared/random/seededRandom';
import madeUp from './madeUpNames.json';

export interface MadeUpPerson {
  name: string;
  email: string;
  company: string;
}

const traditions = madeUp.names.flatMap((tradition) =>
  Array.from({ length: tradition.share }, () => tradition),
);
const forAddress = (text: string): string =>
  anyAscii(text)
    .toLowerCase()
    .replace(/[^a-z]/g, '');

/** A given and a family name drawn at random, at a domain that is reserved for examples. */
export function madeUpPerson(random: Random): MadeUpPerson {
  const tradition = pick(traditions, random);
  const [given, family] = [pick(tradition.given, random), pick(tradition.family, random)];
  const company = pick(madeUp.companies, random);
  return {
    name: tradition.familyFirst ? family + given : `${given} ${family}`,
    email: `${forAddress(given)}.${forAddress(family)}@${forAddress(company.split(' ')[0] ?? '')}.example`,
    company,
  };
}
