<script lang="ts">
  import CarTaxiFront from '@lucide/svelte/icons/car-taxi-front';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import ScanQrCode from '@lucide/svelte/icons/scan-qr-code';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import Utensils from '@lucide/svelte/icons/utensils';
  import type { Snippet } from 'svelte';
  import { useFoyer } from '../ui/context';
  import { textColourOn } from '../ui/textColourOn';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';
  import { shownName } from '../ui/shownName';
  import type { Page } from './kioskFlow.svelte';

  const { onopen, camera }: { onopen: (page: Page) => void; camera?: Snippet } = $props();
  const { live } = useFoyer();
  const { event, badge, selfService, transportCompanies, dining } = $derived(live.settings);
</script>

<div class="home">
  <section
    class="poster stack"
    style:background-color={badge.colour}
    style:color={textColourOn(badge.colour)}
  >
    {#if badge.logo}<img src={badge.logo} alt="" />{/if}
    <h1>
      <RichMessage text={(name) => t('selfService.welcomeTo', { event: name })}>
        <span>{shownName(event.name)}</span>
      </RichMessage>
    </h1>
    {#if event.venue}<p>{event.venue}</p>{/if}
  </section>

  <section class="ways stack">
    <div class="scan stack tight">
      {#if camera}{@render camera()}{:else}<span><ScanQrCode /></span>{/if}
      <h2>{t('selfService.scan')}</h2>
      <p class="soft">{camera ? t('selfService.cameraHint') : t('selfService.scanHint')}</p>
    </div>
    <div class="buttons">
      <button class="primary" onclick={() => onopen('type')}>
        <Keyboard />{t(selfService.byEmail === false ? 'selfService.typeCode' : 'selfService.type')}
      </button>
      {#if selfService.walkIns}<button onclick={() => onopen('register')}>
          <UserPlus />{t('selfService.register')}
        </button>{/if}
    </div>
    <div class="buttons lesser">
      {#if transportCompanies.length > 0}<button class="quiet" onclick={() => onopen('ride')}>
          <CarTaxiFront />{t('selfService.ride')}
        </button>{/if}
      {#if dining.venue}<button class="quiet" onclick={() => onopen('eat')}>
          <Utensils />{t('selfService.eat')}
        </button>{/if}
    </div>
  </section>
</div>

<style>
  .home {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr);
    min-height: 0;
  }
  .poster {
    position: relative;
    justify-content: center;
    padding: 7vmin;
    overflow: hidden;
  }
  .poster::after {
    content: '';
    position: absolute;
    inset-inline-end: -8vmin;
    bottom: 0;
    width: 36vmin;
    height: 30vmin;
    background: currentColor;
    border-radius: 18vmin 18vmin 0 0;
    opacity: 0.08;
  }
  img {
    align-self: flex-start;
    max-width: 60%;
    max-height: 14vmin;
  }
  h1 {
    font-size: 4vmin;
    font-weight: 450;
    line-height: 1.05;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }
  h1 span {
    display: block;
    margin-top: 1.5vmin;
    font-size: 8.5vmin;
    font-weight: 750;
    letter-spacing: -0.035em;
  }
  .poster p {
    font-size: 3vmin;
  }
  .ways {
    justify-content: center;
    gap: 2.5vmin;
    padding: 5vmin;
  }
  .scan {
    --camera-height: 30vmin;
    align-items: center;
    margin-bottom: 3vmin;
    text-align: center;
  }
  .scan span {
    display: flex;
    margin-bottom: 2.5vmin;
    padding: 4.5vmin;
    font-size: 13vmin;
    color: var(--accent);
    background: var(--accent-wash);
    border-radius: 5vmin;
  }
  .scan span :global(svg) {
    stroke-width: 1.5;
  }
  h2 {
    font-size: 6vmin;
    font-weight: 720;
    letter-spacing: -0.03em;
  }
  .scan p {
    font-size: 2.8vmin;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 1.5vmin;
  }
  button {
    min-height: 8.5vmin;
    padding: 0 3vmin;
    font-size: max(1.125rem, 2.6vmin);
    border-radius: var(--radius-large);
  }
  .lesser button {
    color: var(--ink-soft);
  }

  @media (orientation: portrait) {
    .home {
      grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr);
    }
  }
</style>
