import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { call } from '#renderer/ui/bridge';
import { checks } from '#renderer/settings/onTheDay/readiness';
import {
  button,
  click,
  dialog,
  expectText,
  field,
  fill,
  openDesk,
  openSettings,
  press,
  tick,
} from '../support/openDesk';
import { at } from '../support/records';

const heading = () => document.querySelector('main h2');

test.each([
  ['Event', () => fill('Venue', 'Town hall')],
  ['Verdicts', () => click(/^Add a colour for Speaker/)],
  ['Badges', () => tick('First name large')],
  ['Walk-ins', () => fill('Consent text', 'I agree.')],
  ['Restaurants', () => fill('Coordinates', '52.5, 13.4')],
])('leaving "%s" asks only once something is edited', async (page, edit) => {
  const { inputsOf } = await openDesk();
  await openSettings(page);
  await click('Game');
  await click(page);
  await edit();
  await click('Game');
  await expectText(dialog).toContain(`Your changes to “${page}” are not saved yet.`);
  await click('Discard');
  await expectText(heading).toBe('Game');
  expect(inputsOf('settings.save')).toEqual([]);
});

test('an edit can be kept or saved on the way out, and one that is refused stays on its page', async () => {
  await openDesk();
  await openSettings('Event');
  await fill('Name of the event', 'Renamed Conf');
  await fill('Time zone', 'Mars/Olympus');
  await press('{Escape}');
  await click('Keep editing');
  expect((await field('Name of the event')).value).toBe('Renamed Conf');

  await click('Done');
  await expectText(dialog).toContain('Save your changes?');
  await press('{Enter}');
  await expectText().toContain('is not a time zone');
  expect(document.activeElement).toBe(await field('Time zone'));

  await fill('Time zone', 'UTC');
  await click('Done');
  await expectText(dialog).toContain('Save your changes?');
  await press('{Enter}');
  await screen.findByRole('heading', { name: 'Renamed Conf' });
});

test('a form that has been saved does not ask', async () => {
  await openDesk();
  await openSettings('Event');
  await fill('Venue', 'Town hall');
  await click('Save');
  await click('Game');
  await expectText(heading).toBe('Game');
});

test('the PIN is changed with the old one', async () => {
  await openDesk();
  await call('lock.setPin', { pin: '1234' });
  await openSettings('This station');
  await click(/^Change/);
  const enter = (label: string, pin: string) => fill(label, pin).then(() => press('{Enter}'));
  await enter('Current PIN', '9999');
  await expectText(dialog).toContain('That is not the staff PIN.');
  await enter('Current PIN', '1234');
  await enter('PIN', '2468');
  await enter('PIN again', '2468');
  await expect.poll(dialog).toBeNull();
  await call('lock.checkPin', { pin: '2468' });
});

test('a list that is dropped on the welcome screen starts an event with it', async () => {
  await openDesk();
  await call('event.close');
  await button(/Start an event/);
  const files = [new File(['Name\nDi Rowan\n'], 'crew.csv')];
  window.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { files } }));
  await expectText(dialog).toContain('crew.csv');
  await fill('Name of the event', 'Second Conf');
  await click('Import a list');
  await button('Import 1 attendee');
});

test('revoked and replaced stations are out of sight, and do not hold up the doors', async () => {
  const { handlers } = await openDesk();
  const station = (name: string, state = {}) => ({
    id: name,
    name,
    role: 'registrar',
    waiting: 0,
    revoked: false,
    lastContactAt: at('08:00'),
    ...state,
  });
  const stations = [
    station('Old', { replaced: true }),
    station('Lost', { revoked: true }),
    station('North', { lastContactAt: at('09:00') }),
  ];
  expect(checks.stations({ stations, now: at('09:00'), health: {} }).tone).toBe('good');

  handlers['stations.list'] = () => stations;
  await openSettings('Stations');
  const names = () =>
    [...document.querySelectorAll('td:first-child input')].map(({ value }) => value);
  await expect.poll(names).toEqual(['North']);
  await tick('Show revoked and replaced stations (2)');
  await expect.poll(names).toEqual(['North', 'Old', 'Lost']);
});
