<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { takeFocus } from '../../ui/focus';
  import { formatAttendeeNumber } from '../../ui/formats';
  import { errorText, t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const registrar = useRegistrar();
  const identity = $derived(
    [formatAttendeeNumber(attendee.number), attendee.email, attendee.ticketCode].filter(Boolean),
  );
  let failure = $state<string | null>(null);
  let wasEnterPressed = $state(false);

  /** Enter must not erase: staff press it constantly, and a slow scanner's Enter looks like a person's. */
  function ignoreEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    wasEnterPressed = true;
  }
</script>

<div class="person">
  <h3 class="selectable"><bdi>{attendee.name ?? t('common.noName')}</bdi></h3>
  <p class="soft small selectable">{identity.join(' · ')}</p>
</div>
<ul class="points">
  {#each ['details', 'counts', 'returns', 'copies'] as const as effect (effect)}
    <li>{t(`registrar.erase.${effect}`)}</li>
  {/each}
</ul>
<Notice tone="warn">
  <strong>{t('registrar.erase.final')}</strong>
  {t('registrar.erase.finalHint')}
</Notice>
{#if failure}<Notice tone="bad">{failure}</Notice>{/if}
<div class="row wrap end">
  <p class="grow soft small" role="status">
    {#if wasEnterPressed}{t('registrar.erase.notEnter')}{/if}
  </p>
  <button onclick={() => registrar.closeDialog()} {@attach takeFocus}>{t('common.cancel')}</button>
  <button
    class="erase"
    onkeydown={ignoreEnter}
    onclick={() =>
      registrar.erase(attendee).catch((error: unknown) => (failure = errorText(error)))}
  >
    {t('registrar.erase.confirm')}
  </button>
</div>

<style>
  .person {
    padding: 0.7rem 0.9rem;
    background: var(--sunken);
    border-radius: var(--radius);
  }
  .erase {
    color: #fff;
    background: var(--signal-bad);
    border-color: transparent;
  }
</style>
