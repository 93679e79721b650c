<script lang="ts">
  import { minPublicCount } from '#shared/counts/arrivalsByValue';
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { hasHours, shiftedProgramme } from '#shared/settings/programme';
  import { maxPublicFields, type Choice } from '#shared/settings/settings';
  import { daysBetween, daysLater } from '#shared/time/eventTime';
  import EventFields from '../../setup/EventFields.svelte';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Form from '../../ui/Form.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import LanguagesPanel from './LanguagesPanel.svelte';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';
  import { saveProgramme } from '../saveProgramme';

  const { live, toasts } = useFoyer();
  const { event, lists, dashboard } = $derived(live.settings);
  let details = $state({ ...live.settings.event });
  /** The number of days by which the event has moved while its lists, talks and day tickets have not. */
  let days = $state(0);
  const toggle = (choice: Choice): Promise<unknown> => toasts.attempt(saveChoice(choice, toasts));

  async function save(): Promise<void> {
    const [before, after] = [event.firstDay, details.firstDay];
    await saveChoice({ section: 'event', value: details }, toasts);
    if (before && after && (hasHours(live.settings) || live.doorRules.dayTickets.length > 0))
      days += daysBetween(before, after);
  }

  async function shift(): Promise<void> {
    await saveProgramme(shiftedProgramme(live.settings, days, event.timeZone));
    if (live.doorRules.dayTickets.length > 0) {
      const value = live.settings.ticketTypes.map((type) => ({
        ...type,
        days: type.days?.map((day) => daysLater(day, days)),
      }));
      await call('settings.save', { section: 'ticketTypes', value });
    }
    days = 0;
    toasts.say(t('common.saved'));
  }

  const resetListEachDay = (): unknown =>
    toggle({
      section: 'lists',
      value: lists.map((list, at) => (at === 0 ? { ...list, eachDay: true } : list)),
    });
</script>

<Panel>
  <Form onsubmit={save} draft={details}>
    <EventFields bind:details />
  </Form>
  {#if days !== 0}
    <Notice tone="warn">
      {t(days > 0 ? 'settings.event.movedLater' : 'settings.event.movedEarlier', {
        days: Math.abs(days),
      })}
      {#if live.doorRules.dayTickets.length > 0}{t('settings.event.dayTicketsToo')}{/if}
      {#snippet action()}<button onclick={() => toasts.attempt(shift())}>
          {t('settings.event.shift')}
        </button>{/snippet}
    </Notice>
  {/if}
  {#if daysOfEvent(event).length > 1 && lists[0]?.eachDay === undefined && live.hubStores('eachDay')}
    <Notice tone="info">
      {t('settings.event.severalDays')}
      {#snippet action()}<button onclick={resetListEachDay}>
          {t('settings.lists.eachDay')}
        </button>{/snippet}
    </Notice>
  {/if}
</Panel>
<IfHubStores feature="languages"><LanguagesPanel /></IfHubStores>
<Panel title={t('settings.event.publicScreens')}>
  <Check
    label={t('settings.event.shortNames')}
    hint={t('settings.event.shortNamesHint')}
    checked={dashboard.shortNames}
    onchange={(shortNames) => toggle({ section: 'dashboard', value: { ...dashboard, shortNames } })}
  />
  {#if live.fields.length > 0 || dashboard.countedBy?.length}
    <IfHubStores feature="publicCounts">
      <FieldPicker
        fields={dashboard.countedBy ?? []}
        offered={live.fields}
        max={maxPublicFields}
        label={(place) =>
          t(place === 1 ? 'settings.event.countedBy' : 'settings.event.countedByToo')}
        onchange={(countedBy) =>
          toggle({ section: 'dashboard', value: { ...dashboard, countedBy } })}
      />
      <small class="soft">{t('settings.event.countedByHint', { min: minPublicCount })}</small>
    </IfHubStores>
  {/if}
</Panel>
