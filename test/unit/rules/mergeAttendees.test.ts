import { describe, expect, test } from 'vitest';
import { createPlaceholder, createTombstone } from '#shared/attendees/attendee';
import { fieldStamp, mergeAttendees } from '#shared/attendees/mergeAttendees';
import { activeNotes } from '#shared/attendees/notes';
import { outrankers, withOutranking } from '#shared/attendees/outranking';
import { noStamp } from '#shared/merge/stamp';
import { limits } from '#shared/protocol/fields';
import {
  ada,
  at,
  corrected,
  eitherWay,
  entry,
  exit,
  imported,
  stampAt,
} from '../../support/records';

const merge = eitherWay(mergeAttendees);

/** Ada with these columns, of which a desk has corrected one. */
const withCorrectedColumn = (header, extras, moment) =>
  ada({
    extras,
    stamps: { [`extras.${header}`]: stampAt(moment) },
    correctedAt: { [`extras.${header}`]: at(moment) },
  });

test('two equal copies merge into just that record, with no key added', () => {
  expect(merge(ada(), ada())).toStrictEqual(ada());
});

describe('a field', () => {
  test('takes the later change, and keeps its stamp', () => {
    const later = imported({ company: 'Acme' }, '10:00');
    expect(merge(imported({ company: 'Zenith' }, '09:00'), later)).toEqual(later);
  });

  test("keeps a desk's correction against any import, but not against a later correction", () => {
    const atDesk = corrected({ name: 'Ada King' }, '09:00');
    expect(merge(atDesk, imported({ name: 'Ada Lovelace' }, '10:00'))).toEqual(atDesk);
    expect(merge(atDesk, corrected({ name: 'Ada Byron' }, '10:00')).name).toBe('Ada Byron');
  });

  test('is merged apart from the others', () => {
    expect(
      merge(corrected({ name: 'Ada King' }, '09:00'), corrected({ company: 'Acme' }, '10:00')),
    ).toMatchObject({ name: 'Ada King', company: 'Acme' });
  });

  test('is not erased by a later file that lacks its column', () => {
    const details = { company: 'Acme', addOns: ['Mug'], extras: { Diet: 'Vegan' } };
    expect(merge(ada(details), ada({ stamp: stampAt('10:00') }))).toMatchObject(details);
  });

  test('is erased by a later change that empties it', () => {
    expect(
      merge(ada({ company: 'Acme' }), imported({ company: null }, '10:00')).company,
    ).toBeNull();
  });

  test('has the stamp of the registration until it changes, and none while it is blank', () => {
    const stamps = ['name', 'email', 'addOns', 'unheardOf'].map((field) =>
      fieldStamp(ada(), field),
    );
    expect(stamps).toEqual([stampAt('08:00'), noStamp, noStamp, noStamp]);
  });

  test('keeps its value where an older version has kept only its stamp', () => {
    const whole = imported({ alert: 'Owes a fee' }, '09:00');
    expect(merge(whole, { ...whole, alert: null }).alert).toBe('Owes a fee');
  });

  test('from a newer version merges like any other, and outlasts a copy without it', () => {
    const later = imported({ pronouns: 'she' }, '10:00');
    expect(merge(imported({ pronouns: 'they' }, '09:00'), later)).toEqual(later);
    expect(merge(ada({ pronouns: null }), ada())).toHaveProperty('pronouns', null);
  });

  test('from a newer version is not blank for being a number', () => {
    expect(merge(ada({ guests: 0 }), ada({ guests: null }))).toEqual(ada({ guests: 0 }));
    expect(fieldStamp(ada({ guests: 0 }), 'guests')).toBe(stampAt('08:00'));
  });

  test('that ties is settled at a kiosk as at the hub, whatever the digests', () => {
    const atKiosk = merge(ada({ emailDigest: 'z' }), ada({ name: 'Zoe', emailDigest: 'a' }));
    expect(atKiosk.name).toBe(merge(ada(), ada({ name: 'Zoe' })).name);
  });

  test("at a kiosk, the digest that stands for the address follows the address's stamp", () => {
    const atKiosk = (emailDigest, moment) => ({
      ...imported({ email: null }, moment),
      emailDigest,
    });
    expect(merge(atKiosk('old', '09:00'), atKiosk('new', '10:00')).emailDigest).toBe('new');
  });
});

describe('a column that a desk has corrected', () => {
  const withDiet = (Diet, moment) => withCorrectedColumn('Diet', { Diet, Size: 'M' }, moment);
  const vegan = withDiet('Vegan', '09:00');
  const laterFile = imported({ extras: { Diet: 'Any', Size: 'L' } }, '10:00');

  test("lies over a later file's columns, and under a later correction", () => {
    expect(merge(vegan, laterFile).extras).toEqual({ Diet: 'Vegan', Size: 'L' });
    expect(merge(vegan, withDiet('Halal', '10:00')).extras.Diet).toBe('Halal');
  });

  test('stays empty if the desk has emptied it', () => {
    const emptied = { ...vegan, extras: { Size: 'M' } };
    expect(merge(emptied, laterFile).extras).toEqual({ Size: 'L' });
  });

  test('gives way to a later correction of all the columns', () => {
    expect(merge(vegan, corrected({ extras: { Size: 'S' } }, '10:00')).extras).toEqual({
      Size: 'S',
    });
  });

  test('does not pass to the next holder of the ticket', () => {
    const transferred = withOutranking(laterFile, outrankers.transfer, stampAt('10:00'));
    expect(merge(vegan, transferred).extras).toEqual(laterFile.extras);
  });
});

describe("a person's columns", () => {
  test('are those of the later file alone, or of both copies of one write', () => {
    const [diet, size] = [ada({ extras: { Diet: 'Any' } }), ada({ extras: { Size: 'M' } })];
    expect(merge(diet, imported({ extras: size.extras }, '10:00')).extras).toEqual(size.extras);
    expect(merge(diet, size).extras).toEqual({ Diet: 'Any', Size: 'M' });
  });

  test("are cut to the limit alike in either order, and a desk's correction is not what goes", () => {
    const headers = Array.from(
      { length: limits.extraColumns - 1 },
      (_, place) => `Question ${place}`,
    );
    const answers = Object.fromEntries(headers.map((header) => [header, 'Yes']));
    const added = (header) => withCorrectedColumn(header, { ...answers, [header]: 'Yes' }, '09:00');
    const merged = merge(added('Towel'), added('Visa'));
    expect(Object.keys(merged.extras)).toHaveLength(limits.extraColumns);
    expect(merged.extras).toMatchObject({ Towel: 'Yes', Visa: 'Yes' });
    expect(merge(merged, added('Towel'))).toEqual(merged);
    const [towel, visa] = ['Towel', 'Visa'].map((header) => ada({ extras: added(header).extras }));
    expect(merge(towel, visa).extras).toEqual(towel.extras);
  });
});

describe('the origin', () => {
  test('is the earlier registration, and a walk-in stays one when an import matches them', () => {
    const walkIn = ada({ source: 'walk-in', registeredAt: at('09:00'), stamp: stampAt('09:00') });
    expect(merge(ada(), walkIn)).toMatchObject({
      source: 'walk-in',
      registeredAt: at('08:00'),
      stamp: stampAt('08:00'),
    });
  });

  test('gives the lower number, of two that hubs gave out', () => {
    expect(merge(ada({ number: 7 }), ada({ number: 3 })).number).toBe(3);
  });
});

describe('a placeholder', () => {
  const checkIns = [entry('main', '09:00')];
  const placeholder = (hint?) => ({ ...createPlaceholder('ada', hint), checkIns });

  test('gives its check-ins to the real record, and nothing of what it guessed', () => {
    const guess = placeholder({ name: 'Zoe', ticketCode: 'T-1' });
    expect(merge(guess, ada())).toStrictEqual(ada({ checkIns }));
  });

  test('stays off the list until the real record comes', () => {
    expect(merge(placeholder(), placeholder({ name: 'Zoe' }))).toMatchObject({
      placeholder: true,
      deleted: true,
      name: 'Zoe',
    });
  });
});

describe('check-ins', () => {
  const factsOf = (a, b) => merge(ada({ checkIns: a }), ada({ checkIns: b })).checkIns;
  const came = entry('main', '09:00');

  test('are all kept, once each, in the order of their stamps and not of their clocks', () => {
    const left = exit('main', '10:00', { at: at('07:00') });
    const returned = entry('main', '11:00');
    expect(factsOf([came, returned], [came, left])).toEqual([came, left, returned]);
  });

  test('with one stamp have the same order everywhere', () => {
    const dinner = entry('dinner', '09:00');
    expect(factsOf([came], [dinner])).toEqual([dinner, came]);
  });

  test('that two hubs have taken keep the later stamp with its time, and the lower number', () => {
    const restamped = { ...came, stamp: stampAt('09:05'), at: at('08:55'), number: 9 };
    expect(factsOf([{ ...came, number: 4 }], [restamped])).toStrictEqual([
      { ...restamped, number: 4 },
    ]);
  });

  test('keep what an older version has dropped: the overruled reasons, and unknown keys', () => {
    const whole = { ...came, overridden: ['closed'], gate: 'B' };
    const restamped = { ...came, stamp: stampAt('09:05') };
    expect(factsOf([whole], [restamped])).toEqual([{ ...whole, ...restamped }]);
  });
});

describe('notes', () => {
  const note = (id, moment, text = 'Lost her badge') => ({ id, at: at(moment), text });
  const notesOf = (a, b) => merge(ada({ notes: a }), ada({ notes: b })).notes;

  test('are all kept, oldest first', () => {
    const [first, second, third] = [note('z', '09:00'), note('a', '10:00'), note('b', '10:00')];
    expect(notesOf([first, third], [first, second])).toEqual([first, second, third]);
    expect(notesOf([first], undefined)).toEqual([first]);
  });

  test('stay removed, even where another hub has given one a later time, and are then not shown', () => {
    const [kept, removed] = [note('a', '09:00'), note('b', '10:00', null)];
    const notes = notesOf([kept, note('b', '10:05')], [removed]);
    expect(notes).toEqual([kept, removed]);
    expect([activeNotes(notes), activeNotes(undefined)]).toEqual([[kept], []]);
  });
});

test.each(['otherCodes', 'replacedCodes', 'reviewed', 'mergedFrom'])(
  'the %s of both copies are kept',
  (key) => {
    expect(merge(ada({ [key]: ['a'] }), ada({ [key]: ['b'] }))[key]).toEqual(['a', 'b']);
    expect(merge(ada({ [key]: ['a'] }), ada())[key]).toEqual(['a']);
  },
);

test('what only one copy knows of its ticket is kept', () => {
  const known = ada({ duplicateOf: 'zoe', shopTicket: 'shop 1', importedAs: { name: 'Ad' } });
  expect(merge(known, ada())).toEqual(known);
});

test('a person is recognised by the row that was imported last', () => {
  const [first, renewed] = [
    imported({ importedAs: { name: 'Zoe' } }, '09:00'),
    imported({ importedAs: { name: 'Bea' } }, '10:00'),
  ];
  expect(merge(first, renewed).importedAs).toEqual({ name: 'Bea' });
});

test("a transferred ticket keeps none of its former holder's further codes", () => {
  const transferred = withOutranking(
    ada({ otherCodes: ['new'] }),
    outrankers.transfer,
    stampAt('10:00'),
  );
  expect(merge(ada({ otherCodes: ['old'] }), transferred).otherCodes).toEqual(['new']);
});

describe('leaving the list', () => {
  const after = (event, moment, changes = {}) =>
    ada({ stamps: { [event]: stampAt(moment) }, ...changes });

  test('a deletion outlasts a later edit, and keeps its time', () => {
    const deleted = after('deleted', '09:00', { correctedAt: { deleted: at('09:00') } });
    expect(merge(deleted, corrected({ name: 'Ada King' }, '10:00'))).toMatchObject({
      deleted: true,
      correctedAt: { deleted: at('09:00') },
    });
  });

  test('the later of a deletion and its undoing wins', () => {
    expect(merge(after('deleted', '09:00'), after('undeleted', '10:00')).deleted).toBe(false);
    expect(merge(after('deleted', '11:00'), after('undeleted', '10:00')).deleted).toBe(true);
  });

  test('an undone import takes a person off, unless a desk has checked them in', () => {
    const withdrawn = after('withdrawn', '10:00');
    expect(merge(withdrawn, ada()).deleted).toBe(true);
    expect(merge(withdrawn, ada({ checkIns: [entry('main', '09:00')] })).deleted).toBe(false);
  });

  test('a duplicate points to where it was merged last', () => {
    const toZoe = after('mergedInto', '09:00', { mergedInto: 'zoe', sameTicket: true });
    const toBea = after('mergedInto', '10:00', { mergedInto: 'bea' });
    expect(merge(toZoe, ada())).toEqual({ ...toZoe, deleted: true });
    expect(merge(toZoe, toBea)).toEqual({ ...toBea, deleted: true });
  });

  test('an erasure leaves nothing of any other copy but its number', () => {
    const later = { ...corrected({ name: 'Ada King' }, '10:00'), number: 7 };
    expect(merge(createTombstone('ada', null, ['ticket']), later)).toEqual(
      createTombstone('ada', 7, ['ticket']),
    );
  });

  test('two erasures keep out all that either does', () => {
    const erased = (ticket, ride) => createTombstone('ada', 7, [ticket], [ride]);
    expect(merge(erased('a', 'x'), erased('b', 'y')).erased).toEqual({
      ticketIds: ['a', 'b'],
      traceIds: ['x', 'y'],
    });
  });
});
