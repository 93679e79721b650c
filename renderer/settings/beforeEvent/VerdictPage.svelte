<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { savedFormOf, shownFieldsOf } from '#shared/attendees/shownFields';
  import { ticketTypeOf, withDays, type TicketType } from '#shared/attendees/ticketTypes';
  import { tallyGroup } from '#shared/counts/tallies';
  import { maxVerdictFields } from '#shared/settings/settings';
  import { useFoyer } from '../../ui/context';
  import Form from '../../ui/Form.svelte';
  import { compareText } from '../../ui/formats';
  import IconButton from '../../ui/IconButton.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import FieldPicker from './FieldPicker.svelte';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';
  import { showableFields } from './showableFields';

  const { live, toasts } = useFoyer();
  const saved = untrack(() => live.settings.ticketTypes);
  const types = $state<TicketType[]>(
    [
      ...structuredClone(saved),
      ...tallyGroup(live.tallies, 'type')
        .filter(([ticketType]) => ticketType && !ticketTypeOf({ ticketType }, saved))
        .slice(0, 100)
        .map(([name]) => ({ name, colour: null, alert: null })),
    ].sort((a, b) => compareText(a.name, b.name)),
  );
  /** Colours that are easy to tell apart at a glance. */
  const palette = ['#b91c1c', '#1d4ed8', '#f59e0b', '#0f766e', '#be185d', '#1f2937'];
  const freeColour = (): string =>
    palette.find((colour) => !types.some((type) => type.colour === colour)) ?? '#6d28d9';

  /** The days are set on another page, perhaps at another desk just now. */
  function save(): Promise<void> {
    const styled = types.flatMap(({ days, ...type }) => ((type.colour ?? type.alert) ? type : []));
    const value = live.settings.ticketTypes.reduce<TicketType[]>(
      (all, { name, days }) => (days ? withDays(all, name, days) : all),
      styled,
    );
    return saveChoice({ section: 'ticketTypes', value }, toasts);
  }
</script>

<IfHubStores feature="verdictFields">
  <Panel title={t('settings.verdict.fields')} hint={t('settings.verdict.fieldsHint')}>
    <FieldPicker
      fields={shownFieldsOf(live.settings.verdict.fields, live.settings.verdict.groupsAt)}
      offered={showableFields(live)}
      max={maxVerdictFields}
      label={(place) => t('settings.verdict.field', { place })}
      onchange={(fields) =>
        toasts.attempt(saveChoice({ section: 'verdict', value: savedFormOf(fields) }, toasts))}
    />
  </Panel>
</IfHubStores>

<IfHubStores feature="ticketTypes">
  <Panel title={t('settings.verdict.types')} hint={t('settings.verdict.typesHint')}>
    {#if types.length === 0}
      <p class="soft">{t('settings.verdict.noTypes')}</p>
    {:else}
      <Form onsubmit={save} draft={types}>
        <div class="types">
          {#each types as type (type.name)}
            {@const { name } = type}
            <strong class="clip" title={name}>{name}</strong>
            <div class="row tight">
              {#if type.colour}
                <input
                  type="color"
                  aria-label={t('settings.verdict.colourOf', { name })}
                  bind:value={type.colour}
                />
                <IconButton
                  icon={X}
                  label={t('settings.verdict.noColourFor', { name })}
                  onclick={() => (type.colour = null)}
                />
              {:else}
                <button
                  type="button"
                  class="grow"
                  aria-label={t('settings.verdict.addColourFor', { name })}
                  onclick={() => (type.colour = freeColour())}
                >
                  {t('settings.verdict.addColour')}
                </button>
              {/if}
            </div>
            <input
              maxlength="500"
              dir="auto"
              aria-label={t('settings.verdict.alertOf', { name })}
              placeholder={t('settings.verdict.noAlert')}
              bind:value={type.alert}
            />
          {/each}
        </div>
      </Form>
    {/if}
  </Panel>
</IfHubStores>

<style>
  .types {
    display: grid;
    grid-template-columns: fit-content(14rem) 9.5rem minmax(0, 1fr);
    align-items: center;
    gap: 0.5rem 1rem;
  }
  strong {
    font-weight: 570;
  }
</style>
