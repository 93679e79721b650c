<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { printsOf } from '#shared/attendees/history';
  import { afterPaint } from '../../ui/afterPaint';
  import { formatAttendeeNumber } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';
  import Actions from './Actions.svelte';
  import Fields from './Fields.svelte';
  import History from './History.svelte';
  import NextSteps from './NextSteps.svelte';
  import Notes from './Notes.svelte';

  const registrar = useRegistrar();
  /** The next person's record takes a frame or two to come. The last one stays until then, so that nothing flickers. */
  const isOutdated = $derived(registrar.shown !== null && registrar.details === null);
  let latest: Attendee | null = null;
  const attendee = $derived.by(() => {
    if (!isOutdated) latest = registrar.details?.deleted ? null : registrar.details;
    return latest;
  });
  const id = $derived(attendee?.id);
  const tones = { pending: 'warn', cancelled: 'bad' };
  /** After a refusal or a look-up, the desk's question is what has happened before. */
  const leadsWithHistory = $derived(
    registrar.isLookingUp ||
      (registrar.card?.kind === 'verdict' &&
        registrar.card.outcome.results.some(
          (result) => !result.factId && result.attendee?.id === id,
        )),
  );
</script>

<div class="details card" inert={isOutdated}>
  <!-- Keyed, so that an open menu or a scrolled pane is never left over for the next person. -->
  {#key id}
    {#if attendee}
      {@const name = attendee.name ?? t('common.noName')}
      {@const prints = printsOf(attendee).length}
      <header class="row">
        <div class="grow">
          <h2 class="clip selectable" title={name}><bdi>{name}</bdi></h2>
          <p class="row tight wrap small soft">
            {#if attendee.status !== 'valid'}
              <span class="tag {tones[attendee.status]}">{t(`status.${attendee.status}`)}</span>
            {/if}
            <span class="figures">{formatAttendeeNumber(attendee.number)}</span>
            {#if attendee.source === 'walk-in'}<span>· {t('registrar.details.walkIn')}</span>{/if}
            {#if prints > 0}
              <span class={prints > 1 ? 'tag warn' : undefined}>
                {prints > 1 ? '' : '·'}
                {t('badges.printed', { count: prints })}
              </span>
            {/if}
          </p>
        </div>
        <Actions {attendee} />
      </header>
      <!-- Focusable, so that the details can be scrolled from the keyboard. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <section class="body stack scroll" tabindex="0" aria-label={name}>
        {#if registrar.card?.kind !== 'question'}<NextSteps {attendee} />{/if}
        <Notes {attendee} />
        {#if !leadsWithHistory}<Fields {attendee} />{/if}
        <!-- The history can be long, so it is rendered after the verdict has been painted. -->
        {#await afterPaint() then}
          <History {attendee} />
          {#if leadsWithHistory}<Fields {attendee} />{/if}
        {/await}
      </section>
    {:else}
      <p class="nobody soft">{t('registrar.details.empty')}</p>
    {/if}
  {/key}
</div>

<style>
  .details {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  header {
    flex: none;
    gap: 0;
    padding-block: 0.375rem;
    padding-inline: 1.25rem 0.375rem;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: 1.0625rem;
  }
  header p {
    gap: 0 0.375rem;
  }
  .tag {
    padding-block: 0;
  }
  .body {
    flex: 1;
    gap: 0.5rem;
    padding: 0.5rem 1.25rem;
    outline-offset: -0.15rem;
  }
  .nobody {
    margin: auto;
    padding: 1rem;
    text-align: center;
  }
</style>
