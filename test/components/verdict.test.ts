import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { listWithColumns as list } from '../support/guestList';
import {
  button,
  checkInByName,
  choose,
  click,
  expectText,
  fill,
  openDesk,
  openSettings,
  dialog,
  press,
  rows,
  scan,
  search,
  sidePane,
  tick,
  verdict,
} from '../support/openDesk';

test('a check-in says welcome with the hub’s number, and clears the search', async () => {
  await openDesk();
  await checkInByName('mueller');
  await expectText(verdict).toMatch(/Welcome\s*Jürgen Müller.*Check-in no. 1/);
  await expect.poll(() => search().value).toBe('');
  await button('Arrived 1');
});

test('Ctrl+Z undoes the latest check-in by name, also once its verdict has gone, and it can be redone', async () => {
  await openDesk();
  await checkInByName('lopes');
  await click('Admit anyway');
  await expectText(verdict).toContain('Admitted');
  await press('{Escape}{Control>}z{/Control}');
  await expectText().toContain('Undone for Ed Lopes.');
  await button('Arrived 0');
  await press('{Control>}z{/Control}');
  await expectText().toContain('Nothing to undo');
  await click('Redo');
  await expectText(verdict).toMatch(/Admitted\s*Ed Lopes/);
  await button('Arrived 1');
});

test('a scan gets its verdict while the search has text in it, and leaves that text', async () => {
  await openDesk();
  await fill('Search attendees', 'ada');
  scan('BO-10002');
  await expectText(verdict).toMatch(/Welcome\s*Bo Marsh/);
  await button('Arrived 1');
  await expect.poll(rows).toHaveLength(1);
  expect([verdict()?.textContent, search().value]).toEqual([expect.stringContaining('Bo'), 'ada']);
});

test('a ticket that is cancelled after its holder came in says both', async () => {
  await openDesk();
  await checkInByName('marsh');
  await expectText(verdict).toContain('Welcome');
  await click('Edit');
  await choose('Status', 'Cancelled');
  await click('Save');
  await expect.poll(dialog).toBeNull();
  await checkInByName('marsh');
  await expectText(verdict).toMatch(/Cancelled.*refunded.*Checked in at/);
});

test('a second check-in says when and where the first was', async () => {
  await openDesk();
  await checkInByName('ada');
  await expectText(verdict).toContain('Welcome');
  await checkInByName('ada');
  await expectText(verdict).toMatch(/Already in.*Checked in at \d+:\d\d.*Main desk/);
});

test('an unpaid ticket asks the registrar', async () => {
  await openDesk();
  await checkInByName('vrana');
  await expectText(verdict).toMatch(/Pending.*Unpaid.*Admit anyway/);
});

test('Ctrl+Enter admits a cancelled ticket anyway, and the history says so', async () => {
  await openDesk();
  await checkInByName('lopes');
  await expectText(verdict).toContain('Cancelled');
  await press('{Control>}{Enter}{/Control}');
  await expectText(() => screen.queryByLabelText('History')).toContain('admitted though cancelled');
});

test('the field that the organiser has picked is on the verdict', async () => {
  await openDesk({ list });
  await openSettings('Verdicts');
  await choose('Field 1', 'T-shirt');
  await click('Done');
  scan('MG-1002');
  await expectText(verdict).toMatch(/Welcome.*Quillon.*T-shirt\s*M/);
});

test('a look-up shows a ticket type’s alert and the history', async () => {
  await openDesk({ list });
  await openSettings('Verdicts');
  await click('Add a colour for Speaker');
  await fill('Alert for Speaker', 'Call the green room');
  await click('Save');
  await click('Done');
  await click('Look up');
  scan('AQ-1003');
  await expectText(sidePane).toMatch(/Already in.*Call the green room.*Main entrance/);
});

test('a look-up records nothing, and the same ticket is welcome afterwards', async () => {
  await openDesk();
  await click('Look up');
  scan('BO-10002');
  await expectText(verdict).toMatch(/Valid.*Bo Marsh.*Nothing was recorded/);
  await button('Arrived 0');
  await click('In');
  scan('BO-10002');
  await expectText(verdict).toContain('Welcome');
});

test('an attendee’s own alert changes the colour of their welcome', async () => {
  await openDesk();
  await fill('Search attendees', 'marsh');
  await click('Edit');
  await fill('Alert', 'Owes a signature');
  await click('Save');
  await expectText(sidePane).toContain('Owes a signature');
  scan('BO-10002');
  await expectText(verdict).toMatch(/Welcome.*Owes a signature/);
  expect(verdict()!.getAttribute('data-signal')).toBe('alert');
});

test('the verdict goes when the details show someone else', async () => {
  await openDesk({ list });
  scan('MG-1002');
  await expectText(verdict).toContain('Welcome');
  await fill('Search attendees', 'Jan Smith');
  await expectText(sidePane).toContain('XXL');
  expect(verdict()).toBeUndefined();
});

async function openWorkshop(ticketType = 'General') {
  await openDesk();
  await openSettings('Check-in lists');
  await click('Add a list');
  await fill('Name', 'Workshop');
  await fill('Capacity', '1');
  await tick(new RegExp(`^${ticketType} `));
  await click('Save');
  await click('Done');
  await choose('Check-in list', 'Workshop');
  await expectText(sidePane).toContain('0 of 1 inside');
}

test('a room refuses a ticket type that it does not admit', async () => {
  await openWorkshop();
  scan('Ay-10001z');
  await expectText(verdict).toMatch(/Wrong list.*Workshop does not admit “Speaker” tickets/);
});

test('every reason is shown, and each that is overridden is recorded', async () => {
  await openWorkshop('Speaker');
  scan('DI-10004');
  await expectText(verdict).toMatch(/Wrong list.*does not admit “General”.*Unpaid/);
  await click('Admit anyway');
  await expectText(() => screen.queryByLabelText('History')).toContain(
    'admitted with another ticket type · admitted though pending',
  );
});

test('a room warns when it is full, and an exit frees the place', async () => {
  await openWorkshop();
  scan('BO-10002');
  await expectText(verdict).toMatch(/Welcome.*Workshop is full: 1 of 1/);
  await click('Out');
  await screen.findByRole('button', { name: 'Out', pressed: true });
  scan('BO-10002');
  await expectText(verdict).toContain('Goodbye');
  await press('{Escape}');
  await expectText(sidePane).toContain('0 of 1 inside');
});
