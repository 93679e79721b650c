<script lang="ts">
  import { untrack } from 'svelte';
  import type { Attendee, AttendeeDetails } from '#shared/attendees/attendee';
  import { noAnswers } from '#shared/attendees/registrationForm';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import QuestionFields from '../../ui/QuestionFields.svelte';
  import { rowsOf } from '../fieldTable';
  import { PaymentDraft } from '../payments/paymentDraft.svelte';
  import PaymentFields from '../payments/PaymentFields.svelte';
  import { useRegistrar } from '../registrarState.svelte';
  import TicketTypeField from './TicketTypeField.svelte';

  /** `name` is what was in the search field: usually the name that was not found. */
  const { name }: { name: string } = $props();
  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  // Exhaustive, so that a new attendee field does not compile until it has a place here.
  const rows = rowsOf({
    name: 'main',
    email: 'wide',
    company: 'text',
    ticketType: 'ticketType',
    preferredName: 'omitted',
    ticketCode: 'omitted',
    status: 'omitted',
    ...({ validFrom: 'omitted', validUntil: 'omitted' } as const),
    buyer: 'omitted',
    buyerEmail: 'omitted',
    orderNumber: 'omitted',
    externalId: 'omitted',
    ...({ firstName: 'omitted', lastName: 'omitted' } as const),
    nameReading: 'omitted',
    alert: 'omitted',
    addOns: 'omitted',
    extras: 'omitted',
  } satisfies Record<keyof AttendeeDetails, 'main' | 'wide' | 'text' | 'ticketType' | 'omitted'>);

  const searched = untrack(() => name.trim());
  const isAddress = searched.includes('@');
  const attendee = $state({
    name: isAddress ? '' : searched,
    email: isAddress ? searched : '',
    company: '',
    ticketType: '',
    someoneElse: false,
  });
  let answers = $state(structuredClone(noAnswers));
  const isEntrance = registrar.action === 'in';
  let checkIn = $state(isEntrance);
  let isPaid = $state(false);
  let draft = $state.raw(new PaymentDraft(live.settings.payments, () => attendee.ticketType));
  let possibleDuplicates = $state.raw<Attendee[]>([]);

  $effect(() => {
    // The duplicates are only a hint, so a failed lookup is ignored.
    call('desk.possibleDuplicates', { name: attendee.name, email: attendee.email }).then(
      (found) => (possibleDuplicates = found),
      () => undefined,
    );
  });

  async function add(): Promise<void> {
    const payment = isPaid ? draft.read() : undefined;
    const { added, result } = await call('desk.add', { attendee, answers, payment, checkIn });
    if (!result) toasts.say(t('registrar.new.added', { name: attendee.name }));
    const outcome = result ? { results: [result], companions: [] } : undefined;
    await toasts.attempt(registrar.reveal(result?.attendee ?? added, outcome));
  }

  async function pointAt(existing: Attendee): Promise<void> {
    const revealing = toasts.attempt(registrar.reveal(existing));
    registrar.send({ type: 'point', attendee: existing });
    await revealing;
  }
</script>

<Form onsubmit={add}>
  {#each rows as row (row.field)}
    {#if row.kind === 'main'}
      <Field label={t(`field.${row.field}`)}>
        <input
          class="name"
          name={row.field}
          dir="auto"
          required
          bind:value={attendee[row.field]}
          {@attach takeFocus}
        />
      </Field>
    {:else if row.kind === 'wide'}
      <Field label={t(`field.${row.field}`)}>
        <input name={row.field} bind:value={attendee[row.field]} />
      </Field>
    {/if}
  {/each}
  <div class="columns">
    {#each rows as row (row.field)}
      {#if row.kind === 'text'}
        <Field label={t(`field.${row.field}`)}>
          <input name={row.field} dir="auto" bind:value={attendee[row.field]} />
        </Field>
      {:else if row.kind === 'ticketType'}
        <TicketTypeField bind:value={attendee[row.field]} />
      {/if}
    {/each}
  </div>
  <QuestionFields bind:answers />
  {#if live.settings.payments.atDesk}
    <Check label={t('payments.paidHere')} checked={isPaid} onchange={(isOn) => (isPaid = isOn)} />
    {#if isPaid}<PaymentFields bind:draft />{/if}
  {/if}
  {#if possibleDuplicates.length > 0}
    <Notice tone="warn">
      <strong>{t('registrar.new.possibleDuplicates')}</strong>
      {#each possibleDuplicates as other (other.id)}
        <div class="row">
          <span class="grow clip">
            <bdi>{other.name ?? t('common.noName')}</bdi>
            <span class="soft">{other.email ?? other.company}</span>
          </span>
          <button type="button" class="quiet" onclick={() => pointAt(other)}>
            {t('registrar.new.thatIsThem')}
          </button>
        </div>
      {/each}
      <Check
        label={t('registrar.new.someoneElse')}
        checked={attendee.someoneElse}
        onchange={(checked) => (attendee.someoneElse = checked)}
      />
    </Notice>
  {/if}
  {#snippet actions()}
    <div class="grow">
      {#if isEntrance}<Check
          label={t('registrar.new.checkIn')}
          checked={checkIn}
          onchange={(checked) => (checkIn = checked)}
        />{/if}
    </div>
    <button class="primary">
      {t('registrar.new.add')} <kbd aria-hidden="true">{t('key.enter')}</kbd>
    </button>
  {/snippet}
</Form>

<style>
  .name {
    height: 3.25rem;
    font-size: 1.1875rem;
  }
  .quiet {
    color: var(--accent);
  }
</style>
