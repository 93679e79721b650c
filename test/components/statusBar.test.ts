import { screen } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { day, minute } from '#shared/time/clock';
import { readState } from '#electron/hub/storage/hubState';
import { createLan } from '../support/hall';
import { expectText, openDesk } from '../support/openDesk';
import { startTestHub } from '../support/testHub';

const statusBar = () => document.querySelector('footer');

async function joinHub() {
  const clock = { shift: 0 };
  const peers = createLan().connect({ name: 'hub', port: () => undefined });
  const hub = await startTestHub('SQLite', { peers, clock: () => Date.now() + clock.shift });
  const { joinAs } = await openDesk();
  await joinAs('organiser', hub);
  return { hub, clock };
}

test('the status bar says which doors do not see this desk’s check-ins', async () => {
  const { hub, clock } = await joinHub();
  const north = await hub.addStation('registrar', 'North');
  await north.close();
  // North's last request may still be under way. It reaches the hub before the desk hears of Ada.
  await hub.importFile('Name\nAda Quill\n');
  await expectText().toContain('Ada Quill');
  clock.shift = minute;
  // A change ends the desk's long poll, so that the hub hears from it at the new time.
  await hub.importFile('Name\nAda Quill\nBo Marsh\n');
  await expectText(statusBar).toMatch(
    /Online Since .*\d+:\d\d.*your check-ins have not reached North ·/,
  );
  await hub.close();
  await expectText(statusBar).toMatch(/Offline Other doors do not see your check-ins/);
});

test('after a jump of the host’s clock, an organiser picks the right time', async () => {
  const { hub, clock } = await joinHub();
  clock.shift = day;
  const notice = (await screen.findByText('The host’s clock has jumped.')).closest('[role]')!;
  await userEvent.click(notice.querySelectorAll('button')[1]);
  await expectText().not.toContain('has jumped');
  const { offset } = await readState(hub.database.reader, 'clock');
  expect(Math.round(offset / minute)).toBe(-24 * 60);
});
