import { madeUpPerson } from '#electron/demo/madeUpPeople';
import { pick, seededRandom } from '#shared/random/seededRandom';

const syllables =
  'an bel cor dun el fen gar hol is jen kel lor mar nor ol pen quin ros sten tor ul van wick yar zel ber man son ski ez'.split(
    ' ',
  );

/** Made-up people. Most get a family name of random syllables, so that names are as varied as real ones. */
export function crowd(size: number) {
  const random = seededRandom(size);
  return Array.from({ length: size }, (_, index) => {
    const person = madeUpPerson(random);
    const [given = '', family] = person.name.split(' ');
    const invented = Array.from({ length: pick([2, 3, 3, 3], random) }, () =>
      pick(syllables, random),
    ).join('');
    const isVaried = family && /^[A-Z]/.test(given) && random() < 0.8;
    return {
      name: isVaried ? `${given} ${invented[0]!.toUpperCase()}${invented.slice(1)}` : person.name,
      email: isVaried
        ? person.email.replace(/\..*@/, `.${invented}@`)
        : person.email.replace('@', `${index % 100}@`),
      company: person.company,
      code: `B${(index * 7_919 + 1e9).toString(36).toUpperCase()}X${size.toString(36).toUpperCase()}`,
    };
  });
}

export const workshops = ['Compilers', 'Databases', 'Design', 'Robots', 'Security', 'Testing'];
export const shirtSizes = ['S', 'M', 'L', 'XL'];

/** One in three has a day ticket, and one in two has booked a workshop. */
export function csvOf(people: ReturnType<typeof crowd>) {
  const rows = people.map(({ name, email, company, code }, at) => {
    const type = at % 3 === 0 ? 'Day ticket' : 'General';
    const workshop = workshops[at % (2 * workshops.length)] ?? '';
    const shirt = shirtSizes[at % shirtSizes.length];
    return [name, email, company, type, code, workshop, shirt].join();
  });
  return ['Name,Email,Company,Ticket type,Ticket code,Workshop,Shirt size', ...rows].join('\n');
}

/** A second group: one in fifty of the same people. */
export const speakersAmong = (people: ReturnType<typeof crowd>) =>
  [
    'Name,Email,Talk',
    ...people.flatMap(({ name, email }, at) =>
      at % 50 === 7 ? `${name},${email},Talk ${at}` : [],
    ),
  ].join('\n');

/** What registrars type: mostly names, also with a slip, and some companies and addresses. */
export function queriesFor(people: ReturnType<typeof crowd>, count: number) {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, at) => {
    const { name, email, company } = pick(people, random);
    const slipped = name.replace(/(.)(.)(..)$/u, '$2$1$3');
    return [name, name, name.split(' ').reverse().join(' '), slipped, company, email][
      at % 6
    ]!.toLowerCase();
  });
}
