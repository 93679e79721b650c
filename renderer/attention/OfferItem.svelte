<script lang="ts">
  import { onMount } from 'svelte';
  import type { Offer, RecordCopy } from '#shared/protocol/offer';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import { describeOffer } from './describeOffer';

  const { offer }: { offer: Offer } = $props();
  const { live, toasts } = useFoyer();
  const tones = { added: 'good', changed: 'neutral', removed: 'bad' };
  let name = $state<string | null>(null);
  const { meaning, changes } = $derived(describeOffer(offer.copy, live.settings.lists, name));
  const isIrreversible = $derived(
    offer.copy.kind === 'attendee' || offer.copy.kind === 'revocation',
  );

  /** Looks up the attendee's or station's name, since an erasure or a revocation holds only an id. */
  async function nameOf({ kind, body: { id } }: RecordCopy): Promise<string | null> {
    if (kind === 'attendee') return (await call('desk.get', { id }))?.name ?? null;
    if (kind !== 'revocation') return null;
    return (await call('stations.list')).find((station) => station.id === id)?.name ?? null;
  }

  // The lookup fails offline and on a locked screen. The offer is then shown without a name.
  onMount(async () => void (name = await nameOf(offer.copy).catch(() => null)));

  const decide = (accept: boolean): unknown =>
    toasts.attempt(call('attention.decide', { id: offer.id, accept }));
</script>

<div class="row wrap">
  <div class="grow stack tight">
    <h3 class="row wrap">
      {t('attention.offer.from', { station: shownName(offer.stationName) })}
      <span class="tag info">{t('attention.offer.tag')}</span>
    </h3>
    <p>{meaning}</p>
    {#each changes as { kind, names } (kind)}
      <p class="row tight">
        <span class="tag {tones[kind]}">{t(`attention.offer.${kind}`)}</span>
        <span class="grow selectable">{names.join(' · ')}</span>
      </p>
    {/each}
    {#if changes.some(({ kind }) => kind === 'added')}<p class="soft small">
        {t('attention.offer.leaveHint')}
      </p>{/if}
    {#if !live.isStaff}<p class="soft small">{t('attention.offer.locked')}</p>{/if}
  </div>
  {#if live.isStaff}
    <button onclick={() => decide(false)}>{t('attention.offer.leave')}</button>
    {#if isIrreversible}
      <TwoTapButton
        label={t('attention.offer.take')}
        sure={t('attention.offer.reallyTake')}
        ignoresEnter
        onconfirm={() => decide(true)}
      />
    {:else}
      <button class="primary" onclick={() => decide(true)}>{t('attention.offer.take')}</button>
    {/if}
  {/if}
</div>
