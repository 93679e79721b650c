const smallest = 0.04;
const rounds = 7;

const overflows = (text: HTMLElement): boolean =>
  text.scrollWidth > text.clientWidth + 0.5 ||
  text.offsetHeight > (text.parentElement?.clientHeight ?? 0) + 0.5;

/**
 * Shrinks each `[data-fit]` until it fits its parent, by setting `--fit` between 0 and 1. All are
 * searched for together, so a thousand badges cost as few layouts as one.
 */
export async function fitText(root: ParentNode): Promise<void> {
  const all = [...root.querySelectorAll<HTMLElement>('[data-fit]')];
  for (const text of all) text.style.removeProperty('--fit');
  // Forces a layout, which makes the browser load the fonts that the text needs.
  all.some(overflows);
  await document.fonts.ready;

  const searches = all.filter(overflows).map((text) => ({ text, fits: smallest, fails: 1 }));
  for (let round = 0; round < rounds; round++) {
    for (const { text, fits, fails } of searches)
      text.style.setProperty('--fit', String((fits + fails) / 2));
    for (const search of searches)
      search[overflows(search.text) ? 'fails' : 'fits'] = (search.fits + search.fails) / 2;
  }
  for (const { text, fits } of searches) text.style.setProperty('--fit', String(fits));
}
