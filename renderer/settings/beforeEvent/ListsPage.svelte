<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { mainEntrance, type CheckInList } from '#shared/checkIn/checkInList';
  import { scopeAt } from '#shared/checkIn/doorRules';
  import { doorTally, tallyGroup } from '#shared/counts/tallies';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';
  import WallTimeInput from '../WallTimeInput.svelte';

  const { live, toasts } = useFoyer();
  const lists = $state(structuredClone(live.settings.lists));
  const { tallies } = $derived(live);
  const knownTypes = $derived([
    ...tallyGroup(tallies, 'type')
      .map(([type]) => type)
      .filter(Boolean)
      .slice(0, 50),
    ...live.settings.lists.flatMap((list) => list.ticketTypes),
  ]);
  let newestId = $state<string>();

  function setType(list: CheckInList, type: string, admitted: boolean): void {
    list.ticketTypes = admitted
      ? [...list.ticketTypes, type]
      : list.ticketTypes.filter((other) => other !== type);
  }

  async function save(): Promise<void> {
    const backwards = lists.find(
      ({ opensAt, closesAt }) => opensAt && closesAt && closesAt <= opensAt,
    );
    if (backwards) throw new Error(t('settings.lists.backwards', { name: backwards.name }));
    await saveChoice({ section: 'lists', value: lists }, toasts);
  }
</script>

<p class="soft">{t('settings.lists.hint')}</p>
<Form onsubmit={save}>
  {#each lists as list, at (list.id)}
    <Panel>
      <div class="fields">
        <Field label={t('settings.lists.name')}>
          <input
            required
            maxlength="100"
            bind:value={list.name}
            {@attach list.id === newestId && takeFocus}
          />
        </Field>
        <Field label={t('settings.lists.capacity')}>
          <input
            type="number"
            min="1"
            placeholder={t('settings.lists.noLimit')}
            bind:value={list.capacity}
          />
        </Field>
        <Field label={t('settings.lists.opensAt')}>
          <WallTimeInput bind:value={list.opensAt} />
        </Field>
        <Field label={t('settings.lists.closesAt')}>
          <WallTimeInput bind:value={list.closesAt} />
        </Field>
      </div>
      <div class="columns">
        {#each ['eachDay', 'exclusive'] as const as setting (setting)}
          <IfHubStores feature={setting}>
            <Check
              label={t(`settings.lists.${setting}`)}
              hint={t(`settings.lists.${setting}Hint`)}
              checked={list[setting] ?? false}
              onchange={(isOn) => (list[setting] = isOn)}
            />
          </IfHubStores>
        {/each}
      </div>
      {#if knownTypes.length > 0}
        <fieldset>
          <legend class="small">
            <strong>{t('settings.lists.types')}</strong>
            <span class="soft">{t('settings.lists.typesHint')}</span>
          </legend>
          <div class="types row wrap">
            {#each new Set(knownTypes) as type (type)}
              <Check
                label={type}
                checked={list.ticketTypes.includes(type)}
                onchange={(admitted) => setType(list, type, admitted)}
              />
            {/each}
          </div>
        </fieldset>
      {/if}
      <div class="row">
        <span class="tag neutral">
          {t('settings.lists.inside', {
            count: doorTally(tallies, 'inside', scopeAt(list.id, live.doorRules, live.now)),
          })}
        </span>
        <span class="grow"></span>
        {#if at > 0}<button type="button" class="quiet danger" onclick={() => lists.splice(at, 1)}>
            {t('common.remove')}
          </button>{/if}
      </div>
    </Panel>
  {/each}
  {#snippet actions()}
    <button
      type="button"
      onclick={() =>
        lists.push({ ...mainEntrance, id: (newestId = crypto.randomUUID().slice(0, 8)), name: '' })}
    >
      <Plus />{t('settings.lists.add')}
    </button>
    <button class="primary">{t('common.save')}</button>
  {/snippet}
</Form>

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7rem 14rem 14rem;
    gap: 0.75rem;
  }
  .types {
    gap: 0 1.5rem;
  }
  legend {
    padding: 0;
  }
  strong {
    font-weight: 570;
  }

  @media (width < 1100px) {
    .fields {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
