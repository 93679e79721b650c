<script lang="ts">
  import type { BadgeContent } from '#shared/badges/badgeContent';
  import type { BadgeDesign, Millimetres } from '#shared/badges/badgeDesign';
  import { textColourOn } from '../ui/textColourOn';
  import QrCode from '../ui/QrCode.svelte';

  interface Props {
    badge: BadgeContent;
    design: BadgeDesign;
    eventName: string;
    size: Millimetres;
  }
  const { badge, design, eventName, size }: Props = $props();
  const { width, height } = $derived(size);
  const { textOnly, largeFirstName } = $derived(design);
  const colour = $derived((design.typeColour && badge.typeColour) || design.colour);
  const hasPicture = $derived(Boolean(design.background) && !textOnly);
  const shape = $derived(height > width * 1.1 ? 'tall' : height < 40 ? 'strip' : 'wide');
</script>

<!-- `contrastText` chooses the ink of a text that lies on the picture. -->
{#snippet text(words: string, isOnColour = false)}
  <p data-fit data-ink={hasPicture && !isOnColour ? 'black' : undefined} dir="auto">{words}</p>
{/snippet}

<article
  data-layout={design.layout}
  class:text-only={textOnly}
  style:--lines={Math.max(1, badge.lines.length)}
  data-shape={shape}
  style:width="{width}mm"
  style:height="{height}mm"
  style:--unit="{Math.min(width, height * 1.5) / 100}mm"
  style:--colour={textOnly ? 'transparent' : colour}
  style:--on-colour={textOnly ? '#000' : textColourOn(colour)}
>
  {#if !textOnly}
    {#if design.background}<img class="background" src={design.background} alt="" />{/if}
    <header>
      {#if design.logo}<img src={design.logo} alt="" />{/if}
      <div class="box event">{@render text(eventName, design.layout === 'banner')}</div>
    </header>
  {/if}
  {#if largeFirstName && badge.nameParts}
    {@const [titles, firstName, otherNames] = badge.nameParts}
    <div class="box name">
      {#if titles}<div class="box titles">{@render text(titles)}</div>{/if}
      <div class="box first">{@render text(firstName)}</div>
      {#if otherNames}<div class="box rest">{@render text(otherNames)}</div>{/if}
    </div>
  {:else}
    <div class="box name">{@render text(badge.name)}</div>
  {/if}
  <div class="box lines">
    {#each badge.lines.filter(Boolean) as line, at (at)}
      <div class="box line">{@render text(line)}</div>
    {/each}
  </div>
  <div class="box type">
    {#if badge.ticketType}{@render text(badge.ticketType, design.layout === 'centred')}{/if}
  </div>
  <div class="code"><QrCode value={badge.code} label={badge.code} /></div>
</article>

<style>
  /* A unit is about a hundredth of the badge, so one design serves every size. */
  article {
    --qr: max(calc(24 * var(--unit)), 17mm);
    --edge: calc(5 * var(--unit));
    /* The height that each extra line takes from the name. */
    --more: calc((var(--lines) - 1) * 5 * var(--unit));
    position: relative;
    isolation: isolate;
    display: grid;
    grid-template:
      'head head head head' calc(14 * var(--unit))
      '. name name .' minmax(0, 1fr)
      '. lines code .' calc(var(--qr) * 0.55 + var(--more))
      '. type code .' calc(var(--qr) * 0.45)
      '. . . .' calc(4 * var(--unit))
      / var(--edge) minmax(0, 1fr) var(--qr) calc(4 * var(--unit));
    flex: none;
    box-sizing: border-box;
    overflow: hidden;
    font-family: 'Inter Variable', system-ui, sans-serif;
    color: #000;
    background: #fff;
  }
  header {
    display: flex;
    grid-area: head;
    align-items: center;
    gap: calc(3 * var(--unit));
    min-height: 0;
    padding: calc(2.5 * var(--unit)) var(--edge);
  }
  .background {
    position: absolute;
    z-index: -1;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  header img {
    max-width: 35%;
    max-height: 100%;
    object-fit: contain;
  }
  .box {
    display: flex;
    flex-direction: column;
    justify-content: center;
    min-width: 0;
    min-height: 0;
  }
  p {
    flex: none;
    margin: 0;
    font-size: calc(var(--size) * var(--unit) * var(--fit, 1));
    line-height: 1.25;
    text-align: left;
  }
  /* As narrow as its words, so that only the picture behind those counts. */
  p[data-ink] {
    position: relative;
    width: fit-content;
    max-width: 100%;
  }
  .box:not(.type) > p[data-ink] {
    margin-right: auto;
  }
  :is([data-layout='centred'], [data-shape='tall']) .box > p[data-ink] {
    margin-inline: auto;
  }
  p:global([data-ink='white']) {
    color: #fff;
  }
  /* Behind all the text, so that one line's plate never covers the line above. */
  p:global([data-ink='plate'])::before,
  .name:has(:global([data-ink='plate'])) p::before {
    position: absolute;
    inset: 0 calc(-1.5 * var(--unit));
    z-index: -1;
    content: '';
    background: #fff;
  }
  .name:has(:global([data-ink='plate'])) p {
    color: #000;
  }
  .type p:global([data-ink='plate'])::before {
    inset: 0;
    border-radius: inherit;
  }
  .event {
    --size: 4.6;
    flex: 1;
    height: 100%;
    font-weight: 650;
  }
  .name {
    --size: 13;
    grid-area: name;
    margin-block: var(--unit);
    font-weight: 750;
  }
  .name p {
    letter-spacing: -0.02em;
    line-height: 1.15;
  }
  .first {
    --size: 20;
    flex: 5 1 0;
    justify-content: flex-end;
  }
  .titles {
    --size: 5.5;
    flex: 1.4 1 0;
    justify-content: flex-end;
    font-weight: 550;
  }
  .titles + .first {
    flex: 0 1 auto;
    height: 54%;
    justify-content: center;
  }
  .rest {
    --size: 8;
    flex: 2.4 1 0;
    justify-content: flex-start;
    font-weight: 550;
  }
  .line {
    flex: none;
    height: calc(100% / var(--lines));
    justify-content: inherit;
  }
  .lines {
    --size: 5.2;
    grid-area: lines;
    justify-content: flex-start;
    padding-right: calc(2 * var(--unit));
  }
  .type {
    --size: 3.8;
    grid-area: type;
    align-items: flex-start;
    font-weight: 700;
    text-transform: uppercase;
  }
  .type p {
    box-sizing: border-box;
    max-width: 100%;
    padding: 0.25em 0.8em;
    letter-spacing: 0.06em;
    white-space: nowrap;
    border: 0.1em solid var(--colour);
    border-radius: 2em;
  }
  .code {
    grid-area: code;
    align-self: end;
    width: var(--qr);
  }

  [data-layout='banner'] header {
    color: var(--on-colour);
    background: var(--colour);
  }

  /* For thermal printers, which have only black. */
  [data-layout='plain'] .type p {
    border-color: currentColor;
  }
  [data-layout='plain'] header {
    margin-inline: var(--edge);
    padding-inline: 0;
    border-bottom: 0.3mm solid #000;
  }
  [data-layout='plain'] header:has(:global([data-ink='white'])) {
    border-color: #fff;
  }

  [data-layout='centred'] {
    grid-template:
      'head head head head' calc(12 * var(--unit))
      '. name name .' minmax(0, 1fr)
      '. lines lines .' calc(8 * var(--unit) + var(--more))
      'type type code .' var(--qr)
      / var(--edge) minmax(0, 1fr) var(--qr) var(--edge);
    padding-bottom: calc(3 * var(--unit));
  }
  [data-layout='centred'] p,
  [data-shape='tall'] p {
    text-align: center;
  }
  [data-layout='centred'] .lines,
  [data-shape='tall'] .lines {
    padding: 0;
  }
  [data-layout='centred'] .type {
    --size: 5;
    align-self: center;
    height: 50%;
    margin-right: calc(3 * var(--unit));
    padding-left: var(--edge);
    color: var(--on-colour);
    background: var(--colour);
    border-radius: 0 20mm 20mm 0;
  }
  [data-layout='centred'] .type:empty {
    background: none;
  }
  [data-layout='centred'] .type p {
    padding: 0;
    border: 0;
  }

  article[data-shape='tall'] {
    --qr: max(calc(32 * var(--unit)), 17mm);
    grid-template:
      'head head head' calc(22 * var(--unit))
      '. name .' minmax(0, 1fr)
      '. lines .' calc(15 * var(--unit) + var(--more))
      '. code .' var(--qr)
      'type type type' calc(16 * var(--unit))
      / var(--edge) minmax(0, 1fr) var(--edge);
    padding: 0;
  }
  [data-shape='tall'] .code {
    justify-self: center;
  }
  article[data-shape='tall'] .type {
    --size: 5;
    align-items: center;
    align-self: end;
    height: 85%;
    margin: 0;
    padding: 0;
    border-radius: 0;
  }

  article[data-shape='strip'] {
    --qr: min(21mm, calc(48 * var(--unit)));
    grid-template:
      'name code' minmax(0, 5fr) 'lines code' calc(5.55mm + (var(--lines) - 1) * 2.5mm)
      'type code' minmax(0, 2fr)
      / minmax(0, 1fr) var(--qr);
    padding: 2mm;
  }
  [data-shape='strip'] header {
    display: none;
  }
  [data-shape='strip'] .code {
    align-self: center;
  }
  [data-shape='strip'] .lines {
    --size: 7;
  }
  article[data-shape='strip'] .type {
    --size: 5.5;
  }
  article.text-only .type p {
    padding-inline: 0;
    border-color: transparent;
  }
</style>
