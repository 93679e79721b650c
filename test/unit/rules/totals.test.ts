import { describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { totalsUnder } from '#shared/counts/totals';
import { certificateTexts, earnsCertificate, noCertificates } from '#shared/documents/certificate';
import { fieldValuesOf, fillFields, unknownFieldIn } from '#shared/documents/textFields';
import { defaultSettings } from '#shared/settings/settings';
import { ada, at, entry, exit, undo } from '../../support/records';

const list = (id: string, rules = {}) => ({ ...mainEntrance, id, name: id, ...rules });
const settings = {
  ...defaultSettings,
  lists: [
    { ...mainEntrance, eachDay: true },
    list('rust', { closesAt: at('11:00'), credits: 1.1 }),
    list('lab', { eachDay: true, credits: 0.1 }),
    list('party', { closesAt: at('23:00') }),
    list('shirt', { handOut: {}, credits: 9 }),
  ],
};
const totals = (facts, { dayEndsAt = null, now = at('09 12:00'), ...changes } = {}) =>
  totalsUnder({ ...settings, totals: { dayEndsAt }, ...changes }, now)(facts);
const minutes = (facts, options?) => Object.fromEntries(totals(facts, options).minutesByList);

describe('a stay with no scan out ends', () => {
  test('when its list closes, and one that began later has no minutes', () => {
    expect(minutes([entry('rust', '10:00')])).toEqual({ rust: 60 });
    expect(minutes([entry('rust', '11:30')])).toEqual({ rust: 0 });
  });

  test('at the next room, and begins again when the person comes back', () => {
    const facts = [entry('lab', '09:00'), entry('rust', '10:00'), entry('lab', '10:30')];
    expect(minutes(facts, { dayEndsAt: '12:00' })).toEqual({ lab: 60 + 90, rust: 30 });
  });

  test('at a scan out of the venue, but no later than closing time', () => {
    expect(minutes([entry('rust', '10:00'), exit('main', '10:20')])).toEqual({ rust: 20 });
    expect(minutes([entry('rust', '10:00'), exit('main', '17:00')])).toEqual({ rust: 60 });
  });

  test('at 04:00, or at the time that the organiser has set, on the venue’s clocks', () => {
    const facts = [entry('main', '09:00')];
    expect(totals(facts).minutes).toBe(19 * 60);
    expect(totals(facts, { dayEndsAt: '17:00' }).minutes).toBe(8 * 60);
    expect(totals(facts, { dayEndsAt: '01:00' }).minutes).toBe(16 * 60);
    const event = { ...settings.event, timeZone: 'Europe/Paris' };
    expect(totals(facts, { dayEndsAt: '17:00', event }).minutes).toBe(6 * 60);
  });

  test('with an evening list’s own closing time, even after the day’s end', () => {
    expect(minutes([entry('party', '20:00')], { dayEndsAt: '17:00' })).toEqual({ party: 180 });
  });

  test('now, while it still goes on', () => {
    expect(totals([entry('main', '09:00')], { now: at('09:45') }).minutes).toBe(45);
  });

  test('on each day, also where the list does not start afresh', () => {
    const facts = [entry('main', '09:00'), entry('main', '05 10:00')];
    expect(totals(facts, { dayEndsAt: '11:00', lists: [mainEntrance] })).toMatchObject({
      minutes: 180,
      days: ['2026-05-04', '2026-05-05'],
    });
  });
});

test('a scan out counts, even after closing time', () => {
  expect(minutes([entry('rust', '10:00'), exit('rust', '11:10')])).toEqual({ rust: 70 });
});

test('overlapping stays count on each list, and once in the total', () => {
  const facts = [
    entry('main', '09:00'),
    entry('rust', '10:00'),
    exit('main', '12:00'),
    entry('party', '22:00'),
  ];
  expect(minutes(facts)).toEqual({ main: 180, rust: 60, party: 60 });
  expect(totals(facts).minutes).toBe(240);
});

test('a hand-out and an undone entry count for nothing, and an arrival without a time has no minutes', () => {
  const mistake = entry('rust', '10:00');
  const nothing = { minutes: 0, credits: 0, days: [] };
  expect(totals([entry('shirt', '09:00'), mistake, undo(mistake, '10:01')])).toMatchObject(nothing);
  expect(minutes([entry('main', '09:00', { at: null })])).toEqual({ main: 0 });
});

test('a list’s credits are earned once, or once a day if it starts afresh', () => {
  const rust = [entry('rust', '09:00'), exit('rust', '09:10'), entry('rust', '09:20')];
  expect(totals([...rust, entry('lab', '12:00'), entry('lab', '05 12:00')]).credits).toBe(1.3);
});

describe('a certificate', () => {
  const attended = totals([entry('main', '09:00'), entry('rust', '10:00'), exit('main', '15:14')]);
  const valueOf = fieldValuesOf(
    ada({ name: 'Ada {company}', company: 'Fernlight', extras: { Licence: 'L-7' } }),
    attended,
    settings,
    'en-GB',
  );

  test.each([
    ['arrived', 99, true],
    ['hours', 6, true],
    ['hours', 6.25, false],
    ['days', 2, false],
    ['credits', 1.1, true],
    ['credits', 1.2, false],
  ])('for %s of at least %d is earned: %s', (measure, atLeast, isEarned) => {
    const design = { ...noCertificates, earnedBy: { measure, atLeast } };
    expect(earnsCertificate(attended, design)).toBe(isEarned);
    expect(earnsCertificate(totals([]), design)).toBe(false);
  });

  test('has each field filled once, with the hours rounded down', () => {
    expect(fillFields('{name}|{days}|{talks}|{hours}|{credits}|{Licence}', valueOf)).toBe(
      'Ada {company}|4 May 2026|rust|6|1.1|L-7',
    );
  });

  test('leaves out a line whose fields are all empty or zero', () => {
    const lines = ['Plain', 'At {venue}', '{company} {venue}'].map((text) => ({ text }));
    expect(certificateTexts({ lines }, valueOf)).toEqual(['Plain', '', 'Fernlight ']);
    const noCredits = fieldValuesOf(ada(), totals([]), settings, 'en-GB');
    const withCredits = [{ text: 'Credits: {credits}' }, { text: '{name}: {credits}' }];
    expect(certificateTexts({ lines: withCredits }, noCredits)).toEqual(['', 'Ada: 0']);
  });

  test('with a mistyped field is found out', () => {
    expect(unknownFieldIn('{name} {Licence} {nmae}', ['Licence'])).toBe('nmae');
  });
});
