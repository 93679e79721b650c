<script lang="ts">
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import QrCode from '../../ui/QrCode.svelte';

  const { codes, expiresAt }: { codes: string[]; expiresAt: string } = $props();
  const { live } = useFoyer();
  const [code = '', ...others] = $derived(codes);
  const lettersAt = $derived(code.lastIndexOf('/') + 1);
</script>

<div class="code row">
  <div class="grow stack tight">
    <output class="selectable" aria-label={t('settings.stations.code')}>
      <span>{code.slice(0, lettersAt)}</span><wbr /><b>{code.slice(lettersAt)}</b>
    </output>
    <p class="small">{t('settings.stations.codeHint', { time: live.format.time(expiresAt) })}</p>
    {#if others.length > 0}
      <p class="soft small selectable">{t('settings.stations.otherNetworks', { codes: others })}</p>
    {/if}
  </div>
  <div class="picture"><QrCode value={code} label={t('settings.stations.qrCode')} /></div>
</div>

<style>
  .code {
    gap: 1.5rem;
    padding: 1rem 1.25rem;
    background: var(--accent-wash);
    border-radius: var(--radius);
  }
  output {
    font:
      500 1.125rem ui-monospace,
      monospace;
    overflow-wrap: anywhere;
  }
  b {
    display: inline-block;
    font-size: 1.5rem;
  }
  .picture {
    flex: none;
    width: 10rem;
    overflow: hidden;
    border-radius: 0.375rem;
  }
</style>
