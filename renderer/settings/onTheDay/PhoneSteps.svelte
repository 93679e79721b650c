<!-- What a volunteer does with the phones' link. -->
<script lang="ts">
  import { t } from '../../ui/messages';

  const { warns }: { warns: boolean } = $props();
</script>

<ol>
  <li>{t('phones.step.scan')}</li>
  {#if warns}
    <li>
      {t('phones.step.warning')}<br />{t('phones.step.iphone')}<br />{t('phones.step.android')}
    </li>
  {/if}
  <li>{t('phones.step.name')}</li>
</ol>

<style>
  ol {
    display: grid;
    gap: 0.4em;
    margin: 0;
    padding-inline-start: 1.4em;
    list-style: decimal;
  }
</style>
