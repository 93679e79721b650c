<script lang="ts" module>
  import { parseCoordinates } from '#shared/dining/nearbyPlaces';
  import type { Coordinates, Place } from '#shared/dining/place';
  import { message } from '#shared/messages/message';
  import { FoyerError } from '#shared/protocol/problem';
  import { t } from '../../ui/messages';

  export function readCoordinates(typed: string): Coordinates {
    const coordinates = parseCoordinates(typed);
    if (!coordinates)
      throw new FoyerError('invalid', message('settings.dining.badCoordinates'), {
        field: 'coordinates',
      });
    return coordinates;
  }
</script>

<script lang="ts">
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';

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
  <Field label={t('settings.dining.name')}>
    <input name="name" required bind:value={draft.name} {@attach takeFocus} />
  </Field>
  <div class="columns">
    <Field label={t('settings.dining.coordinates')}>
      <input name="coordinates" required bind:value={draft.coordinates} />
    </Field>
    <Field label={t('settings.dining.cuisine')}>
      <input maxlength="60" bind:value={draft.cuisine} />
    </Field>
    <Field label={t('settings.dining.address')}>
      <input name="address" bind:value={draft.address} />
    </Field>
    <Field label={t('settings.dining.hours')}>
      <input name="openingHours" bind:value={draft.openingHours} />
    </Field>
  </div>
</Form>
