<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Star from '@lucide/svelte/icons/star';
  import Utensils from '@lucide/svelte/icons/utensils';
  import { mapLinkOf, nearbyPlaces, walkingLimits } from '#shared/dining/nearbyPlaces';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { compareText, formatAge, formatItems } from '../ui/formats';
  import { format, t } from '../ui/messages';
  import QrCode from '../ui/QrCode.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import PlaceMap from './PlaceMap.svelte';

  const { live } = useFoyer();
  const { dining, restaurants } = $derived(live.settings);
  /** Translates OpenStreetMap's common cuisine tags, and capitalises the rest. */
  const cuisineName = (word: string): string =>
    t('dining.cuisineName', {
      tag: word.replaceAll(' ', '_'),
      name: word.charAt(0).toUpperCase() + word.slice(1),
    });
  let cuisine = $state('');
  let limit = $state<number>(Math.max(...walkingLimits));
  let chosenId = $state<string>();

  const all = $derived(nearbyPlaces(dining, restaurants.places));
  const cuisines = $derived(
    [...new Set(all.flatMap((place) => place.cuisines))].sort((a, b) =>
      compareText(cuisineName(a), cuisineName(b)),
    ),
  );
  const shown = $derived(
    all.filter(
      (place) =>
        (place.pinned || place.minutes <= limit) && (!cuisine || place.cuisines.includes(cuisine)),
    ),
  );
  const chosen = $derived(shown.find(({ id }) => id === chosenId) ?? shown[0]);
  const emptyReason = $derived(
    dining.venue
      ? format(restaurants.attempt?.failureMessage, restaurants.attempt?.failure) ||
          (restaurants.fetchedAt ? undefined : t('dining.looking'))
      : t('dining.needsVenue'),
  );
</script>

<div class="dining stack">
  <div class="row wrap">
    <h2 class="grow">{t('dining.title')}</h2>
    <select aria-label={t('dining.cuisine')} bind:value={cuisine}>
      <option value="">{t('dining.anyCuisine')}</option>
      {#each cuisines as name (name)}<option value={name}>
          {cuisineName(name)}
        </option>{/each}
    </select>
    <Segmented
      label={t('dining.distance')}
      options={walkingLimits.map((value) => ({
        value,
        label: t('dining.within', { minutes: value }),
      }))}
      value={limit}
      onchange={(value) => (limit = value)}
    />
  </div>

  {#if chosen && dining.venue}
    <div class="panes">
      <ul class="card scroll" aria-label={t('dining.places')}>
        {#each shown as place (place.id)}
          <li>
            <button
              class="quiet"
              aria-pressed={place === chosen}
              onclick={() => (chosenId = place.id)}
              {@attach place.id === chosenId &&
                ((button) => void button.scrollIntoView({ block: 'nearest' }))}
            >
              <span class="grow">
                <strong class="clip"><bdi>{place.name}</bdi></strong><small class="soft clip">
                  {formatItems(place.cuisines.map(cuisineName))}
                </small>
              </span>
              {#if place.pinned}<span class="tag warn"><Star />{t('dining.pinned')}</span>{/if}
              <span class="soft figures">{t('dining.walk', { minutes: place.minutes })}</span>
            </button>
          </li>
        {/each}
      </ul>
      <div class="map card">
        <PlaceMap
          venue={dining.venue}
          places={shown}
          {chosen}
          {limit}
          onchoose={(id) => (chosenId = id)}
        />
      </div>
      <div class="place card padded stack">
        <h3><bdi>{chosen.name}</bdi></h3>
        <div class="stack tight">
          {#if chosen.address}<p class="row"><MapPin />{chosen.address}</p>{/if}
          <p class="row"><Clock />{chosen.openingHours ?? t('dining.noHours')}</p>
        </div>
        <div class="code">
          <QrCode value={mapLinkOf(chosen)} label={t('dining.mapCode', { name: chosen.name })} />
        </div>
        <p class="hint soft small">{t('dining.scanHint')}</p>
      </div>
    </div>
  {:else}
    <div class="none card">
      <EmptyState
        icon={Utensils}
        title={all.length > 0 ? t('dining.noMatch') : t('dining.nothing')}
        hint={all.length > 0 ? undefined : emptyReason}
      />
    </div>
  {/if}

  {#if restaurants.fetchedAt}
    <p class="soft small">
      {live.session?.demoNetwork ? t('dining.simulated') : t('dining.credit')} · {t('dining.age', {
        age: formatAge(restaurants.fetchedAt, live.now),
      })}
    </p>
  {/if}
</div>

<style>
  .dining {
    flex: 1;
    gap: 0.75rem;
    min-height: 0;
    padding: 1rem;
  }
  select {
    width: 12rem;
    border-color: var(--line);
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 8fr) minmax(0, 9fr) minmax(0, 6fr);
    gap: 1rem;
    min-height: 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li button {
    width: 100%;
    padding: 0.5rem 1.25rem;
    font-weight: 400;
    text-align: start;
    border-radius: 0;
    outline-offset: -0.15rem;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    box-shadow: inset var(--marker-offset) 0 var(--accent);
  }
  strong,
  small {
    display: block;
  }
  strong {
    font-size: 1.0625rem;
    font-weight: 600;
  }
  small {
    text-transform: capitalize;
  }
  .place {
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  h3 {
    font-size: 1.5rem;
  }
  .code {
    width: min(100%, 30vh);
    margin: auto auto 0;
    overflow: hidden;
    border-radius: var(--radius);
  }
  .hint {
    margin-bottom: auto;
    text-align: center;
  }
  .none {
    display: flex;
    flex: 1;
  }

  @media (orientation: portrait) {
    .panes {
      grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 3fr) minmax(0, 2fr);
    }
    .map {
      grid-area: 1 / 1 / auto / span 2;
    }
  }
</style>
