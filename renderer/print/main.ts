// The hidden page in which the main process has documents laid out before it prints them.
import '@fontsource-variable/inter';
import { flushSync, mount, unmount } from 'svelte';
import type { Placement } from '#shared/badges/placement';
import { pageSizeOf, type PrintDocument } from '#shared/badges/printDocument';
import type { StationLanguage } from '#shared/screens/appState';
import { pageLanguage } from '../ui/language.svelte';
import BadgeSheets from './BadgeSheets.svelte';
import ClosingReport from './report/ClosingReport.svelte';
import { contrastText } from './contrastText';
import { fitText } from './fitText';
import Pages from './Pages.svelte';
import PaperList from './PaperList.svelte';
import PhoneSheet from './PhoneSheet.svelte';
import VolunteerSheet from './VolunteerSheet.svelte';

const paper = new CSSStyleSheet();
document.adoptedStyleSheets = [paper];
let shown: ReturnType<typeof mount> | undefined;

function mountDocument(job: PrintDocument, placement?: Placement): ReturnType<typeof mount> {
  const target = document.body;
  if (job.kind === 'paper-list') return mount(PaperList, { target, props: { job } });
  if (job.kind === 'closing-report') return mount(ClosingReport, { target, props: { job } });
  if (job.kind === 'badges' && job.sheet)
    return mount(BadgeSheets, { target, props: { job, layout: job.sheet } });
  if (job.kind === 'phone-link') return mount(PhoneSheet, { target, props: { job } });
  if (job.kind === 'volunteer-sheet')
    return mount(VolunteerSheet, { target, props: { eventName: job.event.name } });
  return mount(Pages, { target, props: { job, placement } });
}

async function layOutForPrint(
  job: PrintDocument,
  language: StationLanguage,
  placement?: Placement,
): Promise<void> {
  if (shown) await unmount(shown);
  await pageLanguage.follow(language);
  const { width, height } = placement?.paper ?? pageSizeOf(job);
  const margin = ['paper-list', 'volunteer-sheet', 'closing-report'].includes(job.kind) ? 12 : 0;
  paper.replaceSync(`@page { size: ${width}mm ${height}mm; margin: ${margin}mm }`);
  shown = mountDocument(job, placement);
  flushSync();
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  await fitText(document);
  await contrastText(document);
}

/** Rasterises in this page, so that the main process stays free to answer scans. */
async function rasteriseForPrint(
  base64: string,
  width: number,
  height: number,
): Promise<Uint8Array> {
  const { rasterise } = await import('./rasterise');
  return rasterise(
    Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    width,
    height,
  );
}

Object.assign(window, { layOutForPrint, rasteriseForPrint });
