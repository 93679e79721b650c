<script lang="ts">
  import {
    ticketStatusSchema,
    type AttendeeDetails,
    type AttendeePatch,
  } from '#shared/attendees/attendee';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import { t } from '../../ui/messages';
  import { rowsOf } from '../fieldTable';
  import TicketTypeField from './TicketTypeField.svelte';

  let { details = $bindable() }: { details: AttendeePatch } = $props();
  const { live } = useFoyer();
  // Exhaustive, so that a new attendee field does not compile until it has a place here.
  const rows = rowsOf({
    name: 'main',
    preferredName: 'text',
    email: 'text',
    company: 'text',
    ticketCode: 'text',
    ticketType: 'ticketType',
    status: 'status',
    buyer: 'omitted',
    buyerEmail: 'omitted',
    orderNumber: 'omitted',
    externalId: 'omitted',
    nameReading: 'ifGiven',
    alert: 'text',
    addOns: 'omitted',
    extras: 'omitted',
  } satisfies Record<
    keyof AttendeeDetails,
    'main' | 'text' | 'ifGiven' | 'ticketType' | 'status' | 'omitted'
  >);
</script>

{#each rows as row (row.field)}
  {#if row.kind === 'main'}
    <Field label={t(`field.${row.field}`)}>
      <input name={row.field} dir="auto" bind:value={details[row.field]} {@attach takeFocus} />
    </Field>
  {/if}
{/each}
<div class="columns">
  {#each rows.filter(({ field }) => field !== 'alert' || live.hubStores('notes')) as row (row.field)}
    {#if row.kind === 'text' || (row.kind === 'ifGiven' && typeof details[row.field] === 'string')}
      <Field label={t(`field.${row.field}`)}>
        <input name={row.field} dir="auto" bind:value={details[row.field]} />
      </Field>
    {:else if row.kind === 'ticketType'}
      <TicketTypeField bind:value={details[row.field]} />
    {:else if row.kind === 'status' && details[row.field]}
      <Field label={t(`field.${row.field}`)}>
        <select bind:value={details[row.field]}>
          {#each ticketStatusSchema.options as status (status)}
            <option value={status}>{t(`status.${status}`)}</option>
          {/each}
        </select>
      </Field>
    {/if}
  {/each}
</div>
