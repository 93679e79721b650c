<script lang="ts">
  import { certificateSizeOf, type CertificateDesign } from '#shared/documents/certificate';
  import { textColourOn } from '../ui/textColourOn';

  /** `texts` has the text of each of the design's lines. */
  const { texts, design }: { texts: string[]; design: CertificateDesign } = $props();
  const { width, height } = $derived(certificateSizeOf(design));
  const isColourDark = $derived(textColourOn(design.colour) !== '#000');
  /** A long name gets smaller by itself, so that the other lines need not. */
  const scaleOf = (text: string): number => Math.min(1, Math.sqrt(30 / text.length));
</script>

<article
  style:width="{width}mm"
  style:height="{height}mm"
  style:--colour={design.colour}
  style:--accent={isColourDark && !design.background ? design.colour : 'currentColor'}
>
  {#if design.background}<img class="background" src={design.background} alt="" />{:else}<div
      class="frame"
    ></div>{/if}
  <div class="box">
    <div class="lines" data-fit>
      {#if design.logo}<img class="logo" src={design.logo} alt="" />{/if}
      {#each design.lines as { style }, at (at)}
        {@const text = texts[at]}
        {#if text}
          <p
            class={style}
            dir="auto"
            data-ink={design.background ? 'black' : undefined}
            style:--scale={style === 'name' ? scaleOf(text) : undefined}
          >
            {text}
          </p>
        {/if}
      {/each}
    </div>
  </div>
</article>

<style>
  article {
    position: relative;
    isolation: isolate;
    box-sizing: border-box;
    padding: 24mm 28mm;
    overflow: hidden;
    font-family: 'Inter Variable', system-ui, sans-serif;
    color: #16152b;
    background: #fff;
  }
  .background,
  .frame {
    position: absolute;
    z-index: -1;
  }
  .background {
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .frame {
    inset: 10mm;
    border: 1.2mm solid var(--colour);
    outline: 0.3mm solid var(--colour);
    outline-offset: -3.5mm;
  }
  .box {
    display: flex;
    flex-direction: column;
    justify-content: center;
    height: 100%;
  }
  .lines {
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: center;
    gap: 0.55em;
    font-size: calc(18pt * var(--fit, 1));
  }
  .logo {
    max-width: 70mm;
    height: 4em;
    margin-bottom: 0.5em;
    object-fit: contain;
  }
  p {
    max-width: 100%;
    margin: 0;
    line-height: 1.35;
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
  p:global([data-ink='white']) {
    color: #fff;
  }
  p:global([data-ink='plate']) {
    background: #fff;
    box-shadow: 0 0 0 1.5mm #fff;
  }
  .title {
    margin-bottom: 0.5em;
    font-size: 1.9em;
    font-weight: 350;
    color: var(--accent);
  }
  .name {
    margin-block: 0.1em;
    font-size: calc(2.4em * var(--scale));
    font-weight: 720;
  }
  .heading {
    font-size: 1.45em;
    font-weight: 620;
    color: var(--accent);
  }
  .small {
    font-size: 0.72em;
  }
</style>
