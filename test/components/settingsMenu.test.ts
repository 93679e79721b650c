import { screen, within } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { button, click, openDesk } from '../support/openDesk';

const pagesIn = (element: HTMLElement) =>
  within(element)
    .getAllByRole('button')
    .map(({ textContent }) => textContent.trim());

async function openMenu() {
  await click('Settings');
  return screen.findByRole('navigation', { name: 'Settings' });
}

test.each([
  [
    'Before the event',
    ['Event', 'Attendees', 'Tickets', 'Mail', 'Check-in lists', 'Verdicts', 'Badges', 'Walk-ins'],
  ],
  ['On the day', ['This station', 'Ready for doors?', 'Stations', 'Backups', 'Needs attention']],
  ['Between talks', ['Programme', 'Rides', 'Restaurants', 'Game']],
  ['After the event', ['Certificates', 'Wrapping up']],
])('the host’s menu has the group "%s"', async (name, pages) => {
  await openDesk();
  expect(pagesIn(within(await openMenu()).getByRole('group', { name }))).toEqual(pages);
});

test('the settings open on this station’s page, with the focus there', async () => {
  await openDesk();
  await openMenu();
  expect(document.activeElement).toBe(await button('This station'));
  expect(document.activeElement!.getAttribute('aria-current')).toBe('page');
});

test('a registrar’s desk has two pages, and no headings', async () => {
  const { joinAs } = await openDesk();
  await joinAs('registrar');
  const menu = await openMenu();
  expect(pagesIn(menu)).toEqual(['This station', 'Needs attention']);
  expect(menu.querySelector('h2, [role=group]')).toBeNull();
});
