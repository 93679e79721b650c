// The hidden page in which the main process has documents laid out before it prints them.
import '@fontsource-variable/inter';
import { flushSync, mount, unmount } from 'svelte';
import { pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
import { fitText } from './fitText';
import Pages from './Pages.svelte';

const paper = new CSSStyleSheet();
document.adoptedStyleSheets = [paper];
let shown: ReturnType<typeof mount> | undefined;

async function layOutForPrint(job: PrintDocument): Promise<void> {
  if (shown) await unmount(shown);
  const { width, height } = pageSizeOf(job);
  paper.replaceSync(`@page { size: ${width}mm ${height}mm; margin: 0 }`);
  shown = mount(Pages, { target: document.body, props: { job } });
  flushSync();
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  await fitText(document);
}

Object.assign(window, { layOutForPrint });
