<!-- The verdict of a scan that came while something else was on the screen. It takes no focus. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { second } from '#shared/time/clock';
  import { onTop } from '../ui/topLayer';
  import { useRegistrar } from './registrarState.svelte';
  import DeskVerdict from './DeskVerdict.svelte';

  const registrar = useRegistrar();
  let isShown = $state(true);

  onMount(() => {
    const timer = setTimeout(() => (isShown = false), 6 * second);
    return () => clearTimeout(timer);
  });
</script>

{#if isShown && registrar.door.outcome}
  <div popover="manual" role="alert" {@attach onTop}><DeskVerdict /></div>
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
