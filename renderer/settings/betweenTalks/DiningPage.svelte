<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Star from '@lucide/svelte/icons/star';
  import { nearbyPlaces } from '#shared/dining/nearbyPlaces';
  import type { Dining } from '#shared/dining/place';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { formatAge } from '../../ui/formats';
  import { format, t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../Panel.svelte';
  import PlaceForm, { readCoordinates } from './PlaceForm.svelte';
  import { saveChoice } from '../saveChoice';

  const { live, toasts } = useFoyer();
  const { dining, restaurants } = $derived(live.settings);
  const { venue, endpoint } = live.settings.dining;
  const draft = $state({ venue: venue ? `${venue.latitude}, ${venue.longitude}` : '', endpoint });
  let isAdding = $state(false);

  const save = (change: Partial<Dining>): Promise<void> =>
    saveChoice({ section: 'dining', value: { ...dining, ...change } }, toasts);
  const togglePin = (id: string): Promise<void> =>
    save({
      pinned: dining.pinned.includes(id)
        ? dining.pinned.filter((other) => other !== id)
        : [...dining.pinned, id],
    });
  const remove = (id: string): Promise<void> =>
    save({ ownPlaces: dining.ownPlaces.filter((place) => place.id !== id) });
</script>

<Panel title={t('settings.dining.around')}>
  <Form
    {draft}
    onsubmit={() =>
      save({
        endpoint: draft.endpoint,
        venue: draft.venue.trim() ? readCoordinates(draft.venue) : null,
      })}
  >
    <div class="columns">
      <Field label={t('settings.dining.coordinates')} hint={t('settings.dining.venueHint')}>
        <input name="coordinates" bind:value={draft.venue} />
      </Field>
      <Field label={t('settings.dining.endpoint')}>
        <input name="endpoint" required bind:value={draft.endpoint} />
      </Field>
    </div>
    {#if restaurants.attempt?.failure}<Notice tone="warn">
        {format(restaurants.attempt.failureMessage, restaurants.attempt.failure)}
      </Notice>{/if}
    {#snippet actions()}
      <p class="grow soft small">
        {restaurants.fetchedAt &&
          t('settings.dining.found', {
            count: restaurants.places.length,
            age: formatAge(restaurants.fetchedAt, live.now),
          })}
      </p>
      <button
        type="button"
        disabled={!dining.venue}
        onclick={() => toasts.attempt(call('restaurants.refresh'))}
      >
        {t('settings.dining.refresh')}
      </button>
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Panel>

{#if dining.venue}
  <Panel title={t('settings.dining.places')} hint={t('settings.dining.pinHint')}>
    <div><button onclick={() => (isAdding = true)}><Plus />{t('settings.dining.add')}</button></div>
    <ul class="divided">
      {#each nearbyPlaces(dining, restaurants.places) as { id, name, minutes, pinned } (id)}
        <li class="row">
          <button
            class="quiet icon"
            aria-label={t('settings.dining.pin', { name })}
            aria-pressed={pinned}
            onclick={() => toasts.attempt(togglePin(id))}
          >
            <Star />
          </button>
          <span class="grow clip"><bdi>{name}</bdi></span>
          {#if dining.ownPlaces.some((place) => place.id === id)}<button
              class="quiet danger"
              onclick={() => toasts.attempt(remove(id))}
            >
              {t('common.remove')}
            </button>{/if}
          <span class="soft">{t('dining.walk', { minutes })}</span>
        </li>
      {/each}
    </ul>
    {#if restaurants.fetchedAt}<p class="soft small">{t('dining.credit')}</p>{/if}
  </Panel>
{/if}

{#if isAdding}
  <Dialog title={t('settings.dining.add')} guardsInput onclose={() => (isAdding = false)}>
    <PlaceForm
      onsave={(place) =>
        save({ ownPlaces: [...dining.ownPlaces, place] }).then(() => (isAdding = false))}
    />
  </Dialog>
{/if}

<style>
  li {
    padding-block: 0.125rem;
  }
  [aria-pressed='true'] :global(svg) {
    fill: var(--signal-warn);
  }
</style>
