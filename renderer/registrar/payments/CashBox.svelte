<!-- Each desk's total for a day, and this desk's payments, to count its cash box against. -->
<script lang="ts">
  import Banknote from '@lucide/svelte/icons/banknote';
  import { doorDayOf } from '#shared/checkIn/doorRules';
  import { paymentMeans } from '#shared/payments/payment';
  import { totalsByDesk, type Taking } from '#shared/payments/takings';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { compareText, formatMoney, formatWeekday } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import { shownName } from '../../ui/shownName';
  import { describePayment } from './describePayment';

  const { live, toasts } = useFoyer();
  const today = doorDayOf(live.now, live.doorRules);
  const ownName = $derived(live.get('identity')?.name);
  let day = $state(today);
  let takings = $state.raw<Taking[]>();

  $effect(() => {
    live.get('attendeesRevision');
    void toasts.attempt(call('desk.takings').then((answer) => (takings = answer)));
  });

  const days = $derived([...new Set([today, ...(takings ?? []).map((each) => each.day)])].sort());
  const ofDay = $derived((takings ?? []).filter((each) => each.day === day));
  const isOwn = ({ stationName }: { stationName: string }): boolean => stationName === ownName;
  const totals = $derived(
    totalsByDesk(ofDay).sort(
      (a, b) => Number(isOwn(b)) - Number(isOwn(a)) || compareText(a.stationName, b.stationName),
    ),
  );
  const own = $derived(ofDay.filter(isOwn).reverse());
</script>

{#if days.length > 1}
  <Segmented
    label={t('common.day')}
    options={days.map((value) => ({ value, label: formatWeekday(value) }))}
    value={day}
    onchange={(chosen) => (day = chosen)}
  />
{/if}
{#if totals.length > 0}
  <table class="figures">
    <thead>
      <tr>
        <th>{t('payments.desk')}</th>
        {#each paymentMeans as means (means)}<th class="amount">
            {t(`payments.means.${means}`)}
          </th>{/each}
        <th class="amount">{t('payments.total')}</th>
      </tr>
    </thead>
    <tbody>
      {#each totals as total (total.currency + total.stationName)}
        {@const { currency } = total}
        <tr class:own={isOwn(total)}>
          <td>
            <bdi>{shownName(total.stationName)}</bdi>
            {#if isOwn(total)}<span class="tag info">{t('settings.stations.thisOne')}</span>{/if}
          </td>
          {#each [...paymentMeans.map((means) => total.byMeans[means]), total.total] as amount, at (at)}
            <td class="amount">{formatMoney({ amount, currency })}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="soft small">{t('payments.totalsHint')}</p>
{:else if takings}
  <EmptyState icon={Banknote} title={t('payments.none')} />
{/if}
{#if own.length > 0}
  <h3>{t('payments.ownPayments')}</h3>
  <!-- Focusable, so that a long list can be scrolled from the keyboard. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ol tabindex="0" class="small" aria-label={t('payments.ownPayments')}>
    {#each own as taking (taking.id)}
      <li class="row">
        <span class="soft figures">{live.format.time(taking.at)}</span>
        <span class="grow clip"><bdi>{taking.payer.name ?? t('common.noName')}</bdi></span>
        {#if taking.isTakenBack}<span class="tag neutral">
            {t('registrar.history.undone')}
          </span>{/if}
        <span class="figures" class:undone={taking.isTakenBack}>{describePayment(taking)}</span>
      </li>
    {/each}
  </ol>
{/if}

<style>
  .amount {
    text-align: end;
  }
  .own {
    font-weight: 650;
  }
  td {
    padding-block: 0.5rem;
  }
  li {
    padding-block: 0.375rem;
    border-top: 1px solid var(--line);
  }
  .undone {
    text-decoration: line-through;
  }
</style>
