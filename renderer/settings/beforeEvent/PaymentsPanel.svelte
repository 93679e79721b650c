<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tallyGroup } from '#shared/counts/tallies';
  import { decimalsOf, parseAmount } from '#shared/payments/amounts';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { compareText, csvDelimiter } from '../../ui/formats';
  import { pageLanguage } from '../../ui/language.svelte';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';

  const { live, toasts } = useFoyer();
  const { payments } = $derived(live.settings);
  const saved = live.settings.payments;
  const ticketTypes = new Set([
    ...saved.prices.map(({ ticketType }) => ticketType),
    ...tallyGroup(live.tallies, 'type')
      .map(([name]) => name)
      .filter(Boolean)
      .slice(0, 100),
  ]);
  const draft = $state({
    currency: saved.currency,
    prices: [...ticketTypes].sort(compareText).map((ticketType) => ({
      ticketType,
      typed:
        saved.prices
          .find((price) => price.ticketType === ticketType)
          ?.amount.toFixed(decimalsOf(saved.currency)) ?? '',
    })),
  });
  const currencies = new Set([...Intl.supportedValuesOf('currency'), saved.currency]);
  const currencyNames = new Intl.DisplayNames(pageLanguage.shown.locale, { type: 'currency' });

  function save(): Promise<void> {
    const { currency } = draft;
    const prices = draft.prices
      .filter(({ typed }) => typed.trim())
      .map(({ ticketType, typed }) => ({ ticketType, amount: parseAmount(typed, currency) }));
    return saveChoice({ section: 'payments', value: { ...payments, currency, prices } }, toasts);
  }
</script>

<Panel title={t('payments.title')} hint={t('payments.hint')}>
  <Check
    label={t('payments.atDesk')}
    checked={payments.atDesk}
    onchange={(atDesk) =>
      toasts.attempt(saveChoice({ section: 'payments', value: { ...payments, atDesk } }, toasts))}
  />
  {#if payments.atDesk}
    <Form onsubmit={save} {draft}>
      <div class="fields">
        <Field label={t('payments.currency')}>
          <select bind:value={draft.currency}>
            {#each currencies as code (code)}<option value={code}>
                {code} · {currencyNames.of(code)}
              </option>{/each}
          </select>
        </Field>
        {#each draft.prices as price (price.ticketType)}
          <Field label={t('payments.priceOf', { type: price.ticketType })}>
            <input class="figures" inputmode="decimal" bind:value={price.typed} />
          </Field>
        {/each}
      </div>
      {#snippet actions()}
        {#each ['xlsx', 'csv'] as const as format (format)}
          <button
            type="button"
            onclick={() =>
              toasts.attempt(
                call('export.payments', { format, delimiter: csvDelimiter() }),
                savedFileMessage,
              )}
          >
            <Download />{t(`payments.export.${format}`)}
          </button>
        {/each}
        <span class="grow"></span>
        <button class="primary">{t('common.save')}</button>
      {/snippet}
    </Form>
  {/if}
</Panel>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    gap: 0.75rem 1rem;
    align-items: end;
  }
  select {
    text-overflow: ellipsis;
  }
</style>
