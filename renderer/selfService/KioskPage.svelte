<!-- The frame of a kiosk's page: the way back, a card, and the keyboard if something is to be typed. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import { t } from '../ui/messages';
  import OnScreenKeyboard from '../ui/OnScreenKeyboard.svelte';

  interface Props {
    onback: () => unknown;
    hasKeyboard?: boolean;
    isWide?: boolean;
    /** The content fills the page, with no card. */
    isBare?: boolean;
    children: Snippet;
  }
  const { onback, hasKeyboard = false, isWide = false, isBare = false, children }: Props = $props();
</script>

<div class="page" class:bare={isBare} class:typing={hasKeyboard}>
  <button class="back" onclick={onback}><ArrowLeft />{t('common.back')}</button>
  {#if isBare}
    {@render children()}
  {:else}
    <div class="form scroll">
      <div class="card padded stack" class:wide={isWide}>{@render children()}</div>
    </div>
  {/if}
  {#if hasKeyboard}<OnScreenKeyboard />{/if}
</div>

<style>
  .page {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.5rem;
    min-height: 0;
    padding: 0.75rem;
  }

  .back {
    align-self: flex-start;
  }

  .form {
    display: grid;
    flex: 1;
  }

  .card {
    width: min(100%, 56rem);
    margin: auto;
  }

  .wide {
    width: min(100%, 61rem);
  }

  .card :global(.notice) {
    font-size: 1.0625rem;
  }

  .card :global(.large) {
    min-height: clamp(3.25rem, 5.6vh, 5rem);
    padding-inline: 1.75rem;
    font-size: 1.25rem;
  }

  @media (width >= 1200px) and (orientation: landscape) {
    .page:not(.bare) .back {
      position: absolute;
    }
  }

  @media (orientation: portrait) {
    .page {
      --target: 3.25rem;

      gap: 1rem;
      padding: 1rem;
    }

    .card,
    .back {
      font-size: 1.125rem;
    }
  }
</style>
