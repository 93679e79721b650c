<script lang="ts">
  import { untrack } from 'svelte';
  import { type AttendeeDetails, type AttendeePatch } from '#shared/attendees/attendee';
  import { ticketStatusSchema } from '#shared/attendees/ticketStatus';
  import { hasOwnTimes } from '#shared/counts/audienceTallies';
  import { withoutAimPrefix } from '#shared/scanning/codeCandidates';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import { t } from '../../ui/messages';
  import WallTimeInput from '../../ui/WallTimeInput.svelte';
  import { rowsOf } from '../fieldTable';
  import TicketTypeField from './TicketTypeField.svelte';

  let { details = $bindable() }: { details: AttendeePatch } = $props();
  const { live, scanner } = useFoyer();
  // Exhaustive, so that a new attendee field does not compile until it has a place here.
  const rows = rowsOf({
    name: 'main',
    preferredName: 'text',
    email: 'text',
    company: 'text',
    ticketCode: 'code',
    ticketType: 'ticketType',
    status: 'status',
    validFrom: 'time',
    validUntil: 'time',
    buyer: 'omitted',
    buyerEmail: 'omitted',
    orderNumber: 'omitted',
    externalId: 'omitted',
    ...({ firstName: 'omitted', lastName: 'omitted' } as const),
    nameReading: 'ifGiven',
    alert: 'text',
    addOns: 'omitted',
    extras: 'omitted',
  } satisfies Record<
    keyof AttendeeDetails,
    'main' | 'text' | 'code' | 'ifGiven' | 'ticketType' | 'status' | 'time' | 'omitted'
  >);

  /** Only an event whose tickets have times of their own asks for them. */
  const showsTimes = untrack(
    () =>
      live.hubStores('validity') &&
      (hasOwnTimes(live.tallies) || Boolean(details.validFrom ?? details.validUntil)),
  );

  let takesScans = $state(false);
  // The longest reading has the first keys too, if a busy computer has cut the scan in two.
  const onScan = (readings: string[]): void => {
    const longest = readings.reduce((a, b) => (b.length > a.length ? b : a));
    details.ticketCode = withoutAimPrefix(longest.trim());
  };
  $effect(() => (takesScans ? scanner.listen({ onScan }) : undefined));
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
    {:else if row.kind === 'code'}
      <Field label={t(`field.${row.field}`)}>
        <input
          name={row.field}
          dir="auto"
          bind:value={details[row.field]}
          bind:focused={takesScans}
        />
      </Field>
    {:else if row.kind === 'time' && showsTimes}
      <Field label={t(`field.${row.field}`)}>
        <WallTimeInput
          bind:value={() => details[row.field] ?? null, (value) => (details[row.field] = value)}
        />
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
