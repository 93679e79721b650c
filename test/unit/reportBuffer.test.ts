import { expect, onTestFinished, test, vi } from 'vitest';
import { createReportBuffer } from '#electron/station/sync/reportBuffer';

test('reports go together and in order, after a moment or when they are flushed', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const heard: string[] = [];
  const buffer = createReportBuffer((changes) => heard.push(changes.map(({ id }) => id).join('')));
  const add = (ids: string) =>
    [...ids].forEach((id) => buffer.add([{ kind: 'attendee', id, body: undefined }]));

  add('abc');
  expect(heard).toEqual([]);
  vi.runAllTimers();
  add('de');
  buffer.flush();
  buffer.flush();
  expect(heard).toEqual(['abc', 'de']);
  expect(vi.getTimerCount()).toBe(0);
});
