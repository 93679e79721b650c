<script lang="ts">
  import { paymentMeans } from '#shared/payments/payment';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import type { PaymentDraft } from './paymentDraft.svelte';

  let { draft = $bindable() }: { draft: PaymentDraft } = $props();
  let input: HTMLInputElement;

  function chooseMeans(means: PaymentDraft['means']): void {
    draft.means = means;
    // Enter then records the payment, and does not press this button again.
    input.focus();
  }
</script>

<div class="payment row wrap">
  <div class="grow">
    <Field label={t('payments.amount', { currency: draft.settings.currency })}>
      <input
        name="amount"
        class="figures"
        inputmode="decimal"
        required
        bind:value={draft.amount}
        bind:this={input}
        onfocus={({ currentTarget }) => currentTarget.select()}
        {@attach takeFocus}
      />
    </Field>
  </div>
  <Segmented
    label={t('payments.means')}
    options={paymentMeans.map((value) => ({ value, label: t(`payments.means.${value}`) }))}
    value={draft.means}
    onchange={chooseMeans}
  />
</div>

<style>
  .payment {
    align-items: flex-end;
  }
  input {
    font-weight: 650;
  }
</style>
