<!-- Notices for staff after this desk has become the host, or has stopped being the host. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import HealthNotices from './HealthNotices.svelte';

  const { live } = useFoyer();
  const isHost = $derived(live.session?.hosting ?? false);
  let wasHost = $state(untrack(() => isHost));
  let isRestored = $state(untrack(() => live.session?.restored));
  const isOnline = $derived(live.get('connection')?.state === 'online');
  const companies = $derived(live.settings.transportCompanies);

  async function companiesWithoutSecrets(): Promise<string[]> {
    const setup = await call('transport.setup').catch(() => undefined);
    const lacking = setup?.companies.filter(({ id }) => setup.lackingSecrets.includes(id));
    return lacking?.map(({ name }) => name) ?? [];
  }
  const lacking = $derived(
    isHost && isOnline && live.isStaff && companies.length > 0 ? companiesWithoutSecrets() : [],
  );
</script>

{#if live.isStaff}
  <div class="stack tight">
    {#if live.session?.superseded}
      <Notice tone="warn"><strong>{t('app.superseded')}</strong> {t('app.supersededHint')}</Notice>
    {:else if isRestored && isHost && isOnline}
      <Notice tone={live.session?.sharing ? 'good' : 'warn'}>
        <strong>{t('app.nowHosting')}</strong>
        {t(live.session?.sharing ? 'app.restoredHint' : 'app.nowHostingHint')}
        {#snippet action()}
          <button onclick={() => (isRestored = false)}>{t('common.dismiss')}</button>
        {/snippet}
      </Notice>
    {:else if isHost !== wasHost}
      <Notice tone="good">
        <strong>{t(isHost ? 'app.nowHosting' : 'app.handedOver')}</strong>
        {t(isHost ? 'app.tookOverHint' : 'app.handedOverHint')}
        {#snippet action()}
          <button onclick={() => (wasHost = isHost)}>{t('common.dismiss')}</button>
        {/snippet}
      </Notice>
    {/if}
    {#if live.isOrganiser}<HealthNotices />{/if}
    {#await lacking then names}
      {#if names.length > 0}
        <Notice tone="warn">{t('app.secretsStayedBehind', { names })}</Notice>
      {/if}
    {/await}
  </div>
{/if}

<style>
  div:has(> :global(*)) {
    padding: 0.5rem 1rem;
  }
</style>
