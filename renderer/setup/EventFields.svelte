<script lang="ts">
  import type { EventDetails } from '#shared/settings/eventDetails';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import { t } from '../ui/messages';

  let { details = $bindable(), focus = false }: { details: EventDetails; focus?: boolean } =
    $props();
  const zones = $props.id();
  const days = ['firstDay', 'lastDay'] as const;
</script>

<Field label={t('setup.name')}>
  <input
    name="name"
    required
    maxlength="200"
    bind:value={details.name}
    {@attach focus && takeFocus}
  />
</Field>
<div class="columns">
  {#each days as day (day)}
    <Field label={t(`setup.${day}`)}>
      <input
        name={day}
        type="date"
        bind:value={() => details[day], (value) => (details[day] = value || null)}
      />
    </Field>
  {/each}
</div>
<div class="columns">
  <Field label={t('setup.timeZone')}>
    <input name="timeZone" required list={zones} bind:value={details.timeZone} />
  </Field>
  <Field label={t('setup.venue')}><input name="venue" bind:value={details.venue} /></Field>
</div>
<datalist id={zones}>
  {#each Intl.supportedValuesOf('timeZone') as zone (zone)}<option value={zone}></option>{/each}
</datalist>
