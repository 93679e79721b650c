<script lang="ts">
  import Award from '@lucide/svelte/icons/award';
  import Certificates from '../../documents/Certificates.svelte';
  import WhoPicker from '../../people/WhoPicker.svelte';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import CertificateDesigner from './CertificateDesigner.svelte';
  import { firstCertificate } from './firstCertificate';

  const { live, toasts } = useFoyer();

  async function start(): Promise<void> {
    const { certificate } = live.settings;
    const design =
      certificate.lines.length > 0 ? certificate : await firstCertificate(live.settings);
    await call('settings.save', { section: 'certificate', value: { ...design, inUse: true } });
  }
</script>

<IfHubStores feature="certificates">
  {#if live.settings.certificate.inUse}
    <Panel><CertificateDesigner /></Panel>
    <Panel title={t('certificates.handOut')} hint={t('certificates.handOutHint')}>
      <WhoPicker>{#snippet children(people)}<Certificates {people} />{/snippet}</WhoPicker>
    </Panel>
  {:else}
    <Panel hint={t('certificates.hint')}>
      <div>
        <button class="primary" onclick={() => toasts.attempt(start())}>
          <Award />{t('certificates.start')}
        </button>
      </div>
    </Panel>
  {/if}
</IfHubStores>
