import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

export async function seriousAxeFindings(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  });
}

/**
 * Text that is cut off, or that runs out of its button or the window. `isOwn` picks Foyer's own words,
 * since a long name or address is shortened on purpose.
 */
export const clippedText = (page: Page, isOwn: RegExp) =>
  page.evaluate((pattern) => {
    function isCut(text: DOMRect, element: Element) {
      let canScrollDown = false;
      for (let box: Element | null = element; box; box = box.parentElement) {
        const { overflowX, overflowY, position } = getComputedStyle(box);
        const { left, right, top, bottom } = box.getBoundingClientRect();
        canScrollDown ||= overflowY === 'auto';
        if (overflowX === 'visible' && !box.matches('button, .card')) continue;
        // A line's box is a little taller than its letters.
        const slack = text.height / 4;
        if (text.left < left - 1.5 || text.right > right + 1.5) return true;
        if (!canScrollDown && (text.top < top - slack || text.bottom > bottom + slack)) return true;
        if (position === 'fixed') break;
      }
      return false;
    }

    const found: string[] = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.parentElement!;
      if (
        !pattern.test(node.textContent!) ||
        !element.checkVisibility({ opacityProperty: true }) ||
        element.closest('.unseen, option, bdi')
      )
        continue;
      const range = new Range();
      range.selectNode(node);
      if (isCut(range.getBoundingClientRect(), element)) found.push(node.textContent!.trim());
    }

    const ruler = document.createElement('canvas').getContext('2d')!;
    for (const field of document.querySelectorAll('input[placeholder], select')) {
      const text =
        field.value && field.placeholder
          ? ''
          : (field.placeholder ?? field.selectedOptions[0]?.text ?? '');
      const { font, paddingLeft, paddingRight } = getComputedStyle(field);
      ruler.font = font;
      const arrow = field.matches('select') ? 14 : 0;
      const room = field.clientWidth - arrow - parseFloat(paddingLeft) - parseFloat(paddingRight);
      if (pattern.test(text) && field.checkVisibility() && ruler.measureText(text).width > room + 1)
        found.push(text);
    }
    const { scrollWidth, scrollHeight } = document.body;
    return [
      ...new Set(found),
      ...(scrollWidth > innerWidth || scrollHeight > innerHeight ? ['the whole page'] : []),
    ].map((text) => `cut off: ${text}`);
  }, isOwn);
