<!-- The verdict of a scan made while the check-in screen is hidden or covered. It takes no focus. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { second } from '#shared/time/clock';
  import { showOnTop } from '../ui/topLayer';
  import { useRegistrar } from './registrarState.svelte';
  import DeskCard from './DeskCard.svelte';

  const registrar = useRegistrar();
  let isShown = $state(true);

  onMount(() => {
    const timer = setTimeout(() => (isShown = false), 6 * second);
    return () => clearTimeout(timer);
  });
</script>

{#if isShown && registrar.card}
  <div popover="manual" role="alert" {@attach showOnTop}><DeskCard card={registrar.card} /></div>
{/if}

<style>
  div {
    inset-block: 4.75rem auto;
    inset-inline: auto 1rem;
    width: clamp(19rem, 32vw, 32rem);
    padding: 0;
    background: none;
    border: 0;
    border-radius: var(--radius-large);
    box-shadow: var(--shadow-raised);
    pointer-events: none;
  }
</style>
