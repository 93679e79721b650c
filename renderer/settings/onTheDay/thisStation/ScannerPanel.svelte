<script lang="ts">
  import ScanBarcode from '@lucide/svelte/icons/scan-barcode';
  import { plainScanner, type ScannerProfile } from '#shared/scanning/scannerProfile';
  import ScannerTest from '../../../scanning/ScannerTest.svelte';
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import { t } from '../../../ui/messages';
  import Panel from '../../Panel.svelte';

  const { live, toasts } = useFoyer();
  const { slowGapMs, prefix, suffix } = $derived(live.preferences.scanner);
  const learnt = $derived(
    [
      slowGapMs && t('settings.scanner.slow'),
      prefix && t('settings.scanner.prefix', { prefix }),
      suffix && t('settings.scanner.suffix', { suffix }),
    ].filter(Boolean),
  );
  let isTesting = $state(false);

  async function save(scanner: ScannerProfile): Promise<void> {
    await toasts.attempt(call('preferences.set', { scanner }));
    isTesting = false;
  }
</script>

<Panel id="scanner" title={t('settings.scanner.title')}>
  <div class="row">
    <p class="grow soft">{learnt.join(' · ') || t('settings.scanner.plain')}</p>
    {#if learnt.length > 0}
      <button class="quiet" onclick={() => save(plainScanner)}>
        {t('settings.scanner.forget')}
      </button>
    {/if}
    <button onclick={() => (isTesting = true)}><ScanBarcode />{t('scanning.test.title')}</button>
  </div>
</Panel>

{#if isTesting}<ScannerTest onsave={save} onclose={() => (isTesting = false)} />{/if}
