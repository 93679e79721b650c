import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { call } from '#renderer/ui/bridge';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { click, expectText, field, openDesk, openSettings } from '../support/openDesk';
import { loadRelease } from '../support/released';

const page = () => document.querySelector('main');

test('the Stations page and "Ready for doors?" name an older station, and the rules that it ignores', async () => {
  const { handlers } = await openDesk();
  await openSettings('Ready for doors?');
  await expectText(page).toContain('No other station has joined.');
  expect(page()!.textContent).not.toContain('Versions');

  const [own] = await call('stations.list');
  const older = (name: string, format: number) => ({
    ...own,
    id: name,
    name,
    format,
    isHost: false,
  });
  handlers['stations.list'] = () => [own, older('North', 1), older('South', 2)];
  await call('settings.save', { section: 'lists', value: [{ ...mainEntrance, eachDay: true }] });
  const sentences =
    /North runs an older Foyer, which ignores “Start afresh each day”\. Update it\. ?South runs an older Foyer, which knows every rule/;
  await expectText(page).toMatch(sentences);
  await click('Stations');
  await field('Name of North');
  await expectText(page).toMatch(sentences);
});

test('a desk does not offer what its older hub cannot store, and says why', async () => {
  const { joinAs } = await openDesk();
  await joinAs('organiser', await (await loadRelease(1)).startTestHub());
  await openSettings('Check-in lists');
  await click('Edit Main entrance');
  await expectText(page).toContain('“Start afresh each day” needs a newer Foyer on the host.');
  expect(screen.queryByLabelText(/Start afresh each day/)).toBeNull();
  await field('Capacity');
});
