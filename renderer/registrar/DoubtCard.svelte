<script lang="ts">
  import UserSearch from '@lucide/svelte/icons/user-search';
  import type { Doubt } from '#shared/screens/checkInResult';
  import { t } from '../ui/messages';
  import { distinguishingDetails } from './distinguishingDetails';

  interface Props {
    doubt: Doubt;
    query: string;
    /** The candidate whom Enter admits. */
    chosenId: string | undefined;
    onchoose(id: string): void;
  }
  const { doubt, query, chosenId, onchoose }: Props = $props();
  const { reason, candidates, hasMore } = $derived(doubt);
  const count = $derived(candidates.length);

  const keepInView = (button: HTMLElement): void => button.scrollIntoView({ block: 'nearest' });
</script>

<div class="doubt card stack">
  <p class="word row">
    <UserSearch />{t(count > 1 ? 'registrar.doubt.which' : 'registrar.doubt.sure')}
  </p>
  <p class="why small">{t(`registrar.doubt.${hasMore ? 'many' : reason}`, { query, count })}</p>
  <div class="candidates stack scroll">
    {#each candidates as attendee (attendee.id)}
      {@const isChosen = attendee.id === chosenId}
      <button
        class:primary={isChosen}
        onclick={() => onchoose(attendee.id)}
        {@attach isChosen && keepInView}
      >
        <span class="grow">
          <strong class="clip">
            <bdi>{attendee.name ?? t('common.noName')}</bdi>
            {#if attendee.status !== 'valid'}· {t(`status.${attendee.status}`)}{/if}
          </strong>
          <small>{distinguishingDetails(attendee, candidates).join(' · ')}</small>
        </span>
        {#if isChosen}<kbd aria-hidden="true">{t('key.enter')}</kbd>{/if}
      </button>
    {/each}
  </div>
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
  .why {
    overflow-wrap: anywhere;
  }
  .candidates {
    gap: 0.375rem;
    min-height: 0;
  }
  button {
    flex: none;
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
