import { expect, test } from 'vitest';
import { listWithColumns as list } from '../support/guestList';
import {
  button,
  checkInByName,
  choose,
  dialog,
  expectText,
  fill,
  openDesk,
  press,
  rows,
  search,
  sidePane,
  verdict,
} from '../support/openDesk';

test('the search has the focus, and Enter with nothing typed checks nobody in', async () => {
  const { inputsOf } = await openDesk();
  expect(document.activeElement).toBe(search());
  await press('{Enter}');
  expect([inputsOf('desk.checkIn'), inputsOf('desk.checkInTyped')]).toEqual([[], []]);
});

test('a search that finds nobody says so', async () => {
  await openDesk();
  await fill('Search attendees', 'xyzzy');
  await expectText().toContain('Nobody matches “xyzzy”');
});

test('Enter on part of a ticket code asks first', async () => {
  await openDesk({ list });
  await checkInByName('4820193');
  await expectText(sidePane).toMatch(/Is this them\?.*48201937/);
  await button('Arrived 1');
});

test('Enter on a name that two people have asks which, and an arrow key chooses', async () => {
  await openDesk({ list });
  await checkInByName('maria garcia');
  await expectText(sidePane).toMatch(/Which one\?.*Fernlight.*Quillon/);
  await button('Arrived 1');
  await press('{ArrowDown}{Enter}');
  await expectText(verdict).toMatch(/Welcome.*Quillon/);
});

test('Enter on a name that is only close asks, and a later Enter confirms', async () => {
  await openDesk({ list });
  await checkInByName('Jan Smith');
  await expectText(sidePane).toContain('Only close to “Jan Smith”');
  await expect
    .poll(() => press('{Enter}').then(() => verdict()?.textContent))
    .toContain('Jon Smith');
});

test('the search marks the letters that match', async () => {
  await openDesk();
  await fill('Search attendees', 'mar');
  await expectText(() => document.querySelector('mark')).toBe('Mar');
});

test('the filters count everyone once', async () => {
  await openDesk({ list });
  for (const name of ['All 6', 'Not arrived 4', 'Arrived 1', 'Cancelled 1'])
    expect(await button(name)).toBeTruthy();
});

test('a ticket type narrows the rows and the counts', async () => {
  await openDesk({ list });
  await choose('Show one ticket type', 'Speaker');
  await button('All 1');
  expect(rows().map((row) => row.textContent)).toEqual([expect.stringContaining('Ada Quill')]);
});

test('a question mark opens the shortcuts, and stays out of the search', async () => {
  await openDesk();
  await press('?');
  await expectText(dialog).toContain('Keyboard shortcuts');
  await press('{Escape}');
  expect([dialog(), search().value]).toEqual([null, '']);
});
