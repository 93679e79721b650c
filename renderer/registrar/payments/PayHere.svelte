<script lang="ts">
  import { untrack } from 'svelte';
  import type { Attendee } from '#shared/attendees/attendee';
  import { reasonsIn, verdictFor } from '#shared/checkIn/verdict';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';
  import { describePayment } from './describePayment';
  import { PaymentDraft } from './paymentDraft.svelte';
  import PaymentFields from './PaymentFields.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const person = untrack(() => attendee);
  const name = person.name ?? t('common.noName');
  let draft = $state.raw(new PaymentDraft(live.settings.payments, () => person.ticketType));
  const mayEnter =
    registrar.action === 'in' &&
    !reasonsIn(verdictFor(person, registrar.door, live.now)).includes('already-in');
  let checkIn = $state(mayEnter);

  async function save(): Promise<void> {
    const payment = draft.read();
    await call('desk.pay', { id: person.id, payment });
    toasts.say(t('payments.noted', { name, payment: describePayment(payment) }));
    if (checkIn) registrar.send({ type: 'choose', ids: [person.id] });
    // A verdict that says "not paid" is out of date.
    else if (person.status === 'pending') registrar.send({ type: 'dismiss' });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={save}>
  <p>
    <strong><bdi>{name}</bdi></strong>{#if person.ticketType}&nbsp;· <bdi>
        {person.ticketType}
      </bdi>{/if}
  </p>
  <PaymentFields bind:draft />
  <p class="soft small">{t('payments.payHint')}</p>
  {#snippet actions()}
    <div class="grow">
      {#if mayEnter}
        <Check
          label={t('registrar.new.checkIn')}
          checked={checkIn}
          onchange={(isOn) => (checkIn = isOn)}
        />
      {/if}
    </div>
    <button class="primary">
      {t('payments.record')} <kbd aria-hidden="true">{t('key.enter')}</kbd>
    </button>
  {/snippet}
</Form>
