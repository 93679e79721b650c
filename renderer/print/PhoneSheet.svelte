<!-- The phones' link as a page to hang up where the volunteers gather. -->
<script lang="ts">
  import type { PrintDocument } from '#shared/badges/printDocument';
  import PhoneSteps from '../settings/onTheDay/PhoneSteps.svelte';
  import { Formats } from '../ui/formats';
  import { t } from '../ui/messages';
  import QrCode from '../ui/QrCode.svelte';
  import { shownName } from '../ui/shownName';

  const { job }: { job: PrintDocument & { kind: 'phone-link' } } = $props();
  const {
    links: [link = ''],
    expiresAt,
    warns,
  } = $derived(job.invitation);
</script>

<article>
  <p>
    <bdi>{shownName(job.event.name)}</bdi>{#if job.listName}<br /><bdi>
        {shownName(job.listName)}
      </bdi>{/if}
  </p>
  <h1>{t('phones.sheetTitle')}</h1>
  <div><QrCode value={link} label={t('phones.qrCode')} /></div>
  <code dir="ltr">{link}</code>
  <PhoneSteps {warns} />
  <p>{t('phones.keepPrivate', { time: new Formats(job.event.timeZone).dateAndTime(expiresAt) })}</p>
</article>

<style>
  article {
    display: grid;
    gap: 6mm;
    padding: 18mm 22mm;
    font:
      13pt/1.4 'Inter Variable',
      system-ui,
      sans-serif;
    color: #000;
  }
  h1,
  p {
    margin: 0;
  }
  h1 {
    font-size: 26pt;
    line-height: 1.15;
  }
  div {
    width: 85mm;
    margin-inline: auto;
  }
  code {
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
