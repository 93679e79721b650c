<script lang="ts">
  import { onMount } from 'svelte';
  import { testCode, type ScannerProfile } from '#shared/scanning/scannerProfile';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import QrCode from '../ui/QrCode.svelte';
  import { ScannerTrial, type TrialResult } from './scannerTrial.svelte';

  const { onsave, onclose }: { onsave(profile: ScannerProfile): unknown; onclose(): void } =
    $props();
  const { scanner } = useFoyer();
  const trial = new ScannerTrial();
  onMount(() => scanner.listen({ onScan: () => undefined, onKey: (event) => trial.onKey(event) }));

  function conclusionOf({
    profile,
    ending,
  }: TrialResult): 'unknown' | 'needsEnter' | 'learnt' | 'works' {
    if (!profile) return 'unknown';
    if (profile.slowGapMs && ending === 'none') return 'needsEnter';
    return profile.slowGapMs || profile.prefix || profile.suffix ? 'learnt' : 'works';
  }
</script>

<Dialog title={t('scanning.test.title')} {onclose}>
  <div class="row">
    <div class="code"><QrCode value={testCode} label={testCode} /></div>
    <p class="grow">{t('scanning.test.hint')}</p>
  </div>
  <div class="stack" role="status">
    {#if trial.result}
      {@const { arrived, gapMs, ending, profile, hasOtherLayout } = trial.result}
      {@const conclusion = conclusionOf(trial.result)}
      <dl>
        <dt class="soft">{t('scanning.test.arrived')}</dt>
        <dd><code>{arrived}</code></dd>
        <dt class="soft">{t('scanning.test.pace')}</dt>
        <dd>{t(profile?.slowGapMs ? 'scanning.test.slowPace' : 'scanning.test.gap', { gapMs })}</dd>
        <dt class="soft">{t('scanning.test.ending')}</dt>
        <dd>{t(`scanning.test.endsWith.${ending}`)}</dd>
        {#each ['prefix', 'suffix'] as const as affix (affix)}
          {#if profile?.[affix]}
            <dt class="soft">{t(`scanning.test.${affix}`)}</dt>
            <dd><code>{profile[affix]}</code></dd>
          {/if}
        {/each}
      </dl>
      <Notice tone={conclusion === 'works' ? 'good' : conclusion === 'learnt' ? 'info' : 'warn'}>
        {t(`scanning.test.conclusion.${conclusion}`)}
        {#if hasOtherLayout}{t('scanning.test.otherLayout')}{/if}
      </Notice>
      {#if profile && conclusion !== 'needsEnter'}
        <div class="row end">
          <button class="primary" onclick={() => onsave(profile)}>{t('scanning.test.save')}</button>
        </div>
      {/if}
    {:else}
      <p class="waiting soft">{t('scanning.test.waiting')}</p>
    {/if}
  </div>
</Dialog>

<style>
  .code {
    flex: none;
    width: 9rem;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .waiting {
    padding: 1.5rem;
    text-align: center;
    background: var(--page);
    border-radius: var(--radius);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.375rem 1.25rem;
  }
  code {
    font-weight: 650;
    overflow-wrap: anywhere;
  }
</style>
