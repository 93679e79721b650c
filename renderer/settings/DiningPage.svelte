<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Star from '@lucide/svelte/icons/star';
  import { nearbyPlaces } from '#shared/dining/nearbyPlaces';
  import type { Dining } from '#shared/dining/place';
  import { text as diningText } from '../dining/text';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { formatAge } from '../ui/formats';
  import Notice from '../ui/Notice.svelte';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import PlaceForm, { readCoordinates } from './PlaceForm.svelte';
  import { saveChoice } from './saveChoice';
  import { text as all } from './text';

  const text = all.dining;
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

<Panel title={text.around}>
  <Form
    onsubmit={() =>
      save({
        endpoint: draft.endpoint,
        venue: draft.venue.trim() ? readCoordinates(draft.venue) : null,
      })}
  >
    <div class="columns">
      <Field label={text.coordinates} hint={text.venueHint}>
        <input name="coordinates" bind:value={draft.venue} />
      </Field>
      <Field label={text.endpoint}>
        <input name="endpoint" required bind:value={draft.endpoint} />
      </Field>
    </div>
    {#if restaurants.attempt?.failure}<Notice tone="warn">
        {restaurants.attempt.failure}
      </Notice>{/if}
    {#snippet actions()}
      <p class="grow soft small">
        {restaurants.fetchedAt &&
          text.found(restaurants.places.length, formatAge(restaurants.fetchedAt, live.now))}
      </p>
      <button
        type="button"
        disabled={!dining.venue}
        onclick={() => toasts.attempt(call('restaurants.refresh'))}
      >
        {text.refresh}
      </button>
      <button class="primary">{common.save}</button>
    {/snippet}
  </Form>
</Panel>

{#if dining.venue}
  <Panel title={text.places} hint={text.pinHint}>
    <div><button onclick={() => (isAdding = true)}><Plus />{text.add}</button></div>
    <ul class="divided">
      {#each nearbyPlaces(dining, restaurants.places) as { id, name, minutes, pinned } (id)}
        <li class="row">
          <button
            class="quiet icon"
            aria-label={text.pin(name)}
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
              {common.remove}
            </button>{/if}
          <span class="soft">{diningText.walk(minutes)}</span>
        </li>
      {/each}
    </ul>
    {#if restaurants.fetchedAt}<p class="soft small">{diningText.credit}</p>{/if}
  </Panel>
{/if}

{#if isAdding}
  <Dialog title={text.add} onclose={() => (isAdding = false)}>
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
