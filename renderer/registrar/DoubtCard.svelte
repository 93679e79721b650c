<script lang="ts">
  import UserSearch from '@lucide/svelte/icons/user-search';
  import type { Doubt } from '#shared/screens/attendeeList';
  import { t } from '../ui/messages';
  import { useRegistrar } from './registrarState.svelte';
  import { distinguishingDetails } from './distinguishingDetails';

  const { doubt }: { doubt: Doubt & { query: string } } = $props();
  const registrar = useRegistrar();
  const { reason, candidates, query } = $derived(doubt);
</script>

<div class="doubt card stack">
  <p class="word row">
    <UserSearch />{t(reason === 'tie' ? 'registrar.doubt.which' : 'registrar.doubt.sure')}
  </p>
  <p class="small clip">{t(`registrar.doubt.${reason}`, { query })}</p>
  {#each candidates as attendee (attendee.id)}
    {@const isNext = attendee.id === registrar.cursorId}
    <button class:primary={isNext} onclick={() => registrar.checkIn([attendee.id])}>
      <span class="grow">
        <strong class="clip">
          <bdi>{attendee.name ?? t('common.noName')}</bdi>
          {#if attendee.status !== 'valid'}· {t(`status.${attendee.status}`)}{/if}
        </strong>
        <small>{distinguishingDetails(attendee, candidates).join(' · ')}</small>
      </span>
      {#if isNext}<kbd aria-hidden="true">{t('key.enter')}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  .doubt {
    gap: 0.375rem;
    padding: 0.875rem 1rem;
    border: 0.15rem solid var(--accent);
  }
  .word {
    gap: 0.5rem;
    font-size: clamp(1.5rem, 2.2vw, 2.5rem);
    font-weight: 750;
    line-height: 1.15;
    letter-spacing: -0.03em;
    color: var(--accent);
  }
  .word :global(svg) {
    width: 1em;
    height: 1em;
  }
  button {
    padding: 0.375rem 0.75rem;
    text-align: start;
  }
  strong,
  small {
    display: block;
  }
  strong {
    font-size: 1.0625rem;
    font-weight: 650;
  }
  small {
    font-weight: 400;
    overflow-wrap: anywhere;
  }
</style>
