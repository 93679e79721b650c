<!-- A schematic map of places around the venue, with north up. It needs no map service. -->
<script lang="ts">
  import {
    metresPerMinute,
    offsetOf,
    walkingLimits,
    type NearbyPlace,
  } from '#shared/dining/nearbyPlaces';
  import type { Coordinates } from '#shared/dining/place';
  import { t } from '../ui/messages';

  interface Props {
    venue: Coordinates;
    places: NearbyPlace[];
    chosen: NearbyPlace;
    /** The walking time of the outer ring, in minutes. */
    limit: number;
    onchoose(id: string): void;
  }
  const { venue, places, chosen, limit, onchoose }: Props = $props();
  const radius = 100;
  const rings = $derived(walkingLimits.filter((minutes) => minutes <= limit).toReversed());

  /** A pinned place beyond the outer ring is drawn on that ring. */
  function pointOf(place: NearbyPlace): { x: number; y: number } {
    const { east, north } = offsetOf(place, venue);
    const scale = radius / Math.max(limit * metresPerMinute, Math.hypot(east, north));
    return { x: east * scale, y: -north * scale };
  }
  const target = $derived(pointOf(chosen));
</script>

<svg
  viewBox="-112 -112 224 224"
  role="img"
  aria-label={t('dining.map', { name: chosen.name, minutes: chosen.minutes })}
>
  {#each rings as minutes (minutes)}<circle class="ring" r={(radius * minutes) / limit} />{/each}
  <line x2={target.x} y2={target.y} />
  {#each places as place (place.id)}
    {@const { x, y } = pointOf(place)}
    <circle
      class="place"
      class:pinned={place.pinned}
      cx={x}
      cy={y}
      r="2.6"
      role="presentation"
      onpointerdown={() => onchoose(place.id)}
    />
  {/each}
  {#each rings as minutes (minutes)}
    <text y={(radius * minutes) / limit + 7.5}>{t('dining.within', { minutes })}</text>
  {/each}
  <text class="north" y="-104">{t('dining.north')}</text>
  <rect x="-3.5" y="-3.5" width="7" height="7" rx="1.5" />
  <text class="venue" y={target.y > 0 ? -7 : 11}>{t('dining.here')}</text>
  <circle class="chosen" cx={target.x} cy={target.y} r="4.5" />
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
  }
  .ring {
    fill: color-mix(in srgb, var(--accent) 6%, transparent);
    stroke: color-mix(in srgb, var(--accent) 35%, transparent);
    stroke-width: 0.5;
  }
  .place {
    fill: var(--edge);
    stroke: transparent;
    stroke-width: 12;
    cursor: pointer;
  }
  .pinned {
    fill: var(--signal-warn);
  }
  .chosen {
    fill: var(--accent);
    stroke: var(--surface);
    stroke-width: 1.5;
  }
  line {
    stroke: var(--accent);
    stroke-dasharray: 2 2;
  }
  rect {
    fill: var(--ink);
  }
  text {
    font-size: 6.5px;
    fill: var(--ink-soft);
    stroke: var(--surface);
    stroke-width: 1.5;
    paint-order: stroke;
    text-anchor: middle;
    pointer-events: none;
  }
  .north,
  .venue {
    font-weight: 650;
    fill: var(--ink);
  }
</style>
