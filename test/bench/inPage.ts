import type { Page } from '@playwright/test';

/**
 * Times, inside the page, from a key going down to the end of the first frame in which a selector
 * matches. `key` picks the press that starts the clock, and needs `noteKeyTimes`.
 */
export async function timeToPaint(
  page: Page,
  selector: string,
  press: () => Promise<unknown>,
  key?: string,
) {
  await page.evaluate(
    (wanted) => {
      window.painted = new Promise((resolve) => {
        const stop = new AbortController();
        const onKey = (event: KeyboardEvent) => {
          if (wanted.key && event.key !== wanted.key) return;
          stop.abort();
          // The time of handling, since the stamps of a simulated scan are set by the sender.
          const start = wanted.key ? window.keyHandledAt : event.timeStamp;
          requestAnimationFrame(function check() {
            if (!document.querySelector(wanted.selector)) return void requestAnimationFrame(check);
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => resolve(performance.now() - start);
            port2.postMessage(null);
          });
        };
        // The app swallows a scan's keys on their way down, so their release is listened for too.
        for (const type of ['keydown', 'keyup'])
          window.addEventListener(type, onKey, { capture: true, signal: stop.signal });
      });
    },
    { selector, key },
  );
  await press();
  return page.evaluate<number>(() => window.painted);
}

/** Notes when each key goes down. It reloads the page, so as to hear keys before the app swallows them. */
export async function noteKeyTimes(page: Page) {
  await page.addInitScript(() =>
    addEventListener('keydown', () => (window.keyHandledAt = performance.now()), true),
  );
  await page.reload();
}

/** The longest gap between two frames while some work goes on. */
export async function longestFrame(page: Page, work: () => Promise<unknown>) {
  await page.evaluate(() => {
    window.gaps = [];
    let last = performance.now();
    window.watchValue = requestAnimationFrame(function note() {
      window.gaps.push(performance.now() - last);
      last = performance.now();
      window.watchValue = requestAnimationFrame(note);
    });
  });
  await work();
  return page.evaluate(() => (cancelAnimationFrame(window.watchValue), Math.max(...window.gaps)));
}
