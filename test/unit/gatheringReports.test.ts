import { expect, onTestFinished, test, vi } from 'vitest';
import { gatheringReports } from '#electron/station/sync/gatheringReports';

test('the first report goes at once, later ones together, and none is lost when the work fails', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const heard: string[] = [];

  const working = gatheringReports(
    (changes) => heard.push(changes.map(({ id }) => id).join('')),
    async (gather) => {
      const report = (ids: string) =>
        [...ids].forEach((id) => gather([{ kind: 'attendee', id, body: undefined }]));
      report('abc');
      expect(heard).toEqual(['a']);
      await vi.runAllTimersAsync();
      expect(heard).toEqual(['a', 'bc']);
      report('def');
      throw new Error('The network is down.');
    },
  );

  await expect(working).rejects.toThrow('The network is down.');
  expect(heard).toEqual(['a', 'bc', 'd', 'ef']);
  expect(vi.getTimerCount()).toBe(0);
});
