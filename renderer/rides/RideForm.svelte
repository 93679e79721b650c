<!-- The desk's form for a new ride or a change. -->
<script lang="ts">
  import TicketCheck from '@lucide/svelte/icons/ticket-check';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import CompanyChoice from './CompanyChoice.svelte';
  import type { RideDraft } from './rideDraft.svelte';
  import WhoIsTold from './WhoIsTold.svelte';

  interface Props {
    draft: RideDraft;
    onbooked: () => unknown;
    oncancel?: () => void;
    /** A scan has named the passenger. */
    onpassenger?: (name: string) => void;
  }
  let { draft = $bindable(), onbooked, oncancel, onpassenger }: Props = $props();
  const { scanner, toasts } = useFoyer();

  async function onScan(readings: string[]): Promise<void> {
    const passenger = await toasts.attempt(call('rides.identify', readings));
    if (passenger === null) toasts.fail(t('rides.unknownTicket'));
    if (!passenger) return;
    [draft.passengerName, draft.attendeeId] = [passenger.name, passenger.attendeeId];
    onpassenger?.(passenger.name);
  }

  /** Only while this field has the focus. Anywhere else on the desk's screen, a scan checks someone in. */
  function takeScans(field: HTMLInputElement): () => void {
    let stop: (() => void) | undefined;
    field.onfocus = () => (stop = scanner.listen({ onScan: (readings) => void onScan(readings) }));
    field.onblur = () => stop?.();
    return () => stop?.();
  }

  async function book(): Promise<void> {
    await call('rides.book', draft.toRequest());
    await onbooked();
  }
</script>

<Form onsubmit={book}>
  <CompanyChoice bind:companyId={draft.companyId} />
  <Field label={t('rides.passenger')}>
    <input
      name="passengerName"
      dir="auto"
      required
      pattern=".*\S.*"
      maxlength="120"
      placeholder={t('rides.passengerHint')}
      bind:value={draft.passengerName}
      {@attach takeScans}
      oninput={() => (draft.attendeeId = undefined)}
    />
  </Field>
  {#if draft.attendeeId}<p class="row tight small soft"><TicketCheck />{t('rides.tied')}</p>{/if}
  <div class="columns">
    <Field label={t('rides.day')}><input type="date" required bind:value={draft.day} /></Field>
    <Field label={t('rides.time')}>
      <input name="departureTime" type="time" required bind:value={draft.time} />
    </Field>
  </div>
  {#if draft.replaced}<WhoIsTold ride={draft.replaced} />{/if}
  {#snippet actions()}
    {#if oncancel}<button type="button" onclick={oncancel}>{t('common.back')}</button>{/if}
    <button class="primary grow">{t(draft.replaced ? 'rides.saveChange' : 'rides.book')}</button>
  {/snippet}
</Form>
