import { screen, within } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { call } from '#renderer/ui/bridge';
import { failure } from '../support/failure';
import {
  button,
  checkInByName,
  choose,
  click,
  dialog,
  expectText,
  field,
  fill,
  openDesk,
  openSettings,
  press,
  rows,
  scan,
  search,
  sidePane,
  tick,
  verdict,
} from '../support/openDesk';

const alert = () => screen.queryByRole('alert');

async function showDetails(name: string) {
  await fill('Search attendees', name);
  await expectText(sidePane).toContain(name);
}

async function edit(name: string) {
  await showDetails(name);
  await press('{Control>}e{/Control}');
}

test('an edit that would break a scan or a badge is refused, with what is wrong', async () => {
  const { inputsOf } = await openDesk();
  await edit('Ed Lopes');
  for (const [label, bad, good, reason] of [
    ['Ticket code', 'bo-10002', 'ED-2', 'BO-10002 already belongs to Bo Marsh'],
    ['Name', '  ', 'Ed', '"Name" is required'],
    ['E-mail', 'not an address', '', '"E-mail" must be an e-mail address'],
  ]) {
    await fill(label, bad);
    await press('{Enter}');
    await expectText(alert).toContain(reason);
    await fill(label, good);
  }
  await press('{Enter}');
  await expect.poll(dialog).toBeNull();
  expect(inputsOf('desk.update')).toHaveLength(4);
});

test('Esc asks before it throws an edit away', async () => {
  const { inputsOf } = await openDesk();
  await edit('Ed Lopes');
  await fill('Company', 'Inkwell');
  await press('{Escape}');
  await expectText(alert).toContain('Your changes are not saved');
  await press('{Escape}');
  expect([alert(), document.activeElement]).toEqual([null, await field('Company')]);
  await press('{Escape}');
  await click('Discard');
  expect([dialog(), inputsOf('desk.update')]).toEqual([null, []]);
});

test('a scan goes into the ticket code’s field while that has the focus, and else to the door', async () => {
  const { inputsOf } = await openDesk();
  await edit('Ed Lopes');
  await fill('Ticket code', 'ED-10005');
  scan('BAND-4711');
  await expect.poll(async () => (await field('Ticket code')).value).toBe('BAND-4711');
  expect(inputsOf('desk.scan')).toEqual([]);
  await fill('Company', 'Quillon');
  scan('BO-10002');
  await expectText(verdict).toContain('Bo Marsh');
});

test('a walk-in and the ticket that turned up are merged side by side, and both alerts stay', async () => {
  await openDesk({
    list: 'Name,Ticket code,Alert,Company\nKit Marlow,KM-1001,Owes a signature,Quillon\n',
  });
  await call('desk.add', {
    attendee: { name: 'Chris Marlow', email: 'c@example.org', alert: 'Needs a seat' },
    checkIn: true,
  });
  await expect.poll(rows).toHaveLength(2);
  await showDetails('Chris Marlow');
  await click('Merge…');
  await fill(/the other entry/, 'kit');
  await click(/Kit Marlow.*KM-1001/);
  const struck = () => [...dialog()!.querySelectorAll('del')].map((each) => each.textContent);
  await expect.poll(struck).toEqual(['Chris Marlow']);
  await userEvent.click(within(dialog()!).getByRole('button', { name: 'Merge', hidden: true }));

  await expect.poll(rows).toHaveLength(1);
  await expectText().toContain('No changes waiting');
  scan('KM-1001');
  await expectText(verdict).toMatch(/Already in\s*Kit Marlow.*Owes a signature · Needs a seat/);
  await expectText(sidePane).toContain('c@example.org');
});

test('an edit sends only what was changed, and gives the focus back to the search', async () => {
  const { inputsOf } = await openDesk();
  await edit('Ed Lopes');
  await fill('Ticket code', 'ED-2');
  await press('{Enter}');
  await expect.poll(() => document.activeElement === search()).toBe(true);
  expect(inputsOf('desk.update')).toEqual([
    { id: expect.any(String), patch: { ticketCode: 'ED-2' } },
  ]);
});

test('markup in a name is shown as text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await openDesk();
  await edit('Ed Lopes');
  await fill('Name', markup);
  await press('{Enter}');
  await click('Clear the search');
  await expect.poll(() => rows().some((row) => row.textContent.includes(markup))).toBe(true);
  expect(document.querySelector('main img')).toBeNull();
});

test('a walk-in who cannot be saved stays in the form, with the reason', async () => {
  const { handlers } = await openDesk();
  handlers['desk.add'] = () => Promise.reject(failure('storage', 'The disk is full.'));
  await click('New attendee');
  await fill('Name', 'Wil Walker');
  await press('{Enter}');
  await expectText(alert).toBe('The disk is full.');
  expect((await field('Name')).value).toBe('Wil Walker');
});

test('a walk-in starts from the name that was not found, and is checked in', async () => {
  await openDesk();
  await fill('Search attendees', 'Wil Walker');
  await click('New attendee');
  await click('Add');
  await expectText(verdict).toMatch(/Welcome\s*Wil Walker/);
});

test('a walk-in answers the organiser’s question, and must give the consent', async () => {
  const { inputsOf } = await openDesk();
  await openSettings('Walk-ins');
  await click('Add a question');
  await fill('Question', 'T-shirt');
  await choose(/^Answer/, 'A choice');
  await fill(/^Choices/, 'S\nXL');
  await fill('Consent text', 'I may be photographed.');
  await click('Save');
  await click('Done');
  await click('New attendee');
  await choose(/^T-shirt/, 'XL');
  await fill('Name', 'Flo Example');
  await press('{Enter}');
  expect(inputsOf('desk.add')).toEqual([]);
  await tick('I may be photographed.');
  await click('Add');
  await expectText(sidePane).toMatch(/Flo Example.*T-shirt\s*XL.*Consent given at/);
});

test('a note is shown in the attendee’s details', async () => {
  await openDesk();
  await showDetails('Bo Marsh');
  await click('Note');
  await fill('About Bo Marsh', 'Lost an umbrella');
  await click('Save');
  await expectText(sidePane).toContain('Lost an umbrella');
});

test('a deletion is undone from its toast, and leaves nothing to attend to', async () => {
  await openDesk();
  await checkInByName('ada');
  await expectText(verdict).toContain('Welcome');
  await click('Delete');
  await button('All 5');
  const toast = (await screen.findByText(/was deleted/)).parentElement!;
  within(toast).getByRole('button', { name: 'Undo' }).click();
  await button('All 6');
  await expectText().toContain('No changes waiting');
  expect(document.body.textContent).not.toContain('Needs attention');
});

async function askToEraseAda() {
  const desk = await openDesk();
  await checkInByName('ada');
  await expectText(verdict).toContain('Ada Quill');
  await showDetails('Ada Quill');
  await click('Erase…');
  return desk;
}

test('the erase dialog starts on Cancel, and neither Enter nor a scan erases', async () => {
  const { inputsOf } = await askToEraseAda();
  expect(document.activeElement).toBe(await button('Cancel'));
  (await button('Erase for good')).focus();
  await press('{Enter}');
  await expectText(dialog).toContain('Enter never erases');
  scan('Ay-10001z');
  await expectText(verdict).toContain('Already');
  expect(inputsOf('desk.erase')).toEqual([]);
});

test('Space erases, and nothing of the person stays on the screen', async () => {
  await askToEraseAda();
  scan('Ay-10001z');
  await expectText(verdict).toContain('Already');
  (await button('Erase for good')).focus();
  await press(' ');
  await expectText().toContain('The person was erased.');
  expect([verdict(), search().value]).toEqual([undefined, '']);
  await button('All 5');
  await button('Arrived 0');
  await expectText().not.toMatch(/Ada Quill|ada@|10001/);
});
