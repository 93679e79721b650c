<script lang="ts" module>
  import { parseCoordinates } from '#shared/dining/nearbyPlaces';
  import type { Coordinates, Place } from '#shared/dining/place';
  import { FoyerError } from '#shared/protocol/problem';
  import { text as all } from './text';

  const text = all.dining;

  export function readCoordinates(typed: string): Coordinates {
    const coordinates = parseCoordinates(typed);
    if (!coordinates)
      throw new FoyerError('invalid', text.badCoordinates, { field: 'coordinates' });
    return coordinates;
  }
</script>

<script lang="ts">
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { common } from '../ui/text';

  const { onsave }: { onsave: (place: Place) => Promise<unknown> } = $props();
  const draft = $state({ name: '', coordinates: '', cuisine: '', address: '', openingHours: '' });

  function save(): Promise<unknown> {
    const { coordinates, cuisine, ...place } = draft;
    const cuisines = cuisine
      .split(',')
      .map((name) => name.trim().toLowerCase())
      .filter(Boolean);
    return onsave({
      ...place,
      ...readCoordinates(coordinates),
      cuisines,
      id: `own/${crypto.randomUUID()}`,
    });
  }
</script>

<Form onsubmit={save}>
  <Field label={text.name}>
    <input name="name" required bind:value={draft.name} {@attach takeFocus} />
  </Field>
  <div class="columns">
    <Field label={text.coordinates}>
      <input name="coordinates" required bind:value={draft.coordinates} />
    </Field>
    <Field label={text.cuisine}><input maxlength="60" bind:value={draft.cuisine} /></Field>
    <Field label={text.address}><input name="address" bind:value={draft.address} /></Field>
    <Field label={text.hours}><input name="openingHours" bind:value={draft.openingHours} /></Field>
  </div>
  {#snippet actions()}<button class="primary">{common.save}</button>{/snippet}
</Form>
