<script lang="ts">
  import { ticketStatusSchema, type AttendeePatch } from '#shared/attendees/attendee';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import { t } from '../ui/messages';
  import TicketTypeField from './TicketTypeField.svelte';

  let { details = $bindable() }: { details: AttendeePatch } = $props();
  const plainFields = ['preferredName', 'email', 'company', 'ticketCode'] as const;
</script>

<Field label={t('field.name')}>
  <input name="name" dir="auto" bind:value={details.name} {@attach takeFocus} />
</Field>
<div class="columns">
  {#each plainFields as field (field)}
    <Field label={t(`field.${field}`)}>
      <input name={field} dir="auto" bind:value={details[field]} />
    </Field>
  {/each}
  <TicketTypeField bind:value={details.ticketType} />
  {#if details.status}
    <Field label={t('field.status')}>
      <select bind:value={details.status}>
        {#each ticketStatusSchema.options as status (status)}<option value={status}>
            {t(`status.${status}`)}
          </option>{/each}
      </select>
    </Field>
  {/if}
</div>
