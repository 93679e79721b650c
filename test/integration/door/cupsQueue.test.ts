import { expect, onTestFinished, test, vi } from 'vitest';
import { findCupsQueue } from '#electron/station/printing/cups';
import { startCups } from '../../support/cups';

test.runIf(process.platform === 'linux')(
  'a paused queue is noticed on a computer that is set to German',
  async () => {
    const cups = await startCups();
    onTestFinished(() => (vi.unstubAllEnvs(), cups.stop()));
    await cups.addQueue('Zebra', 'zebra');
    cups.pause('Zebra');
    vi.stubEnv('CUPS_SERVER', cups.env.CUPS_SERVER);
    vi.stubEnv('LC_MESSAGES', 'de_DE.UTF-8');

    const queue = await findCupsQueue('Zebra');

    await expect(
      queue!.print(Buffer.from('%PDF'), { width: 62, height: 29 }, null),
    ).rejects.toThrow('is paused');
  },
);
