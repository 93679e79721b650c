<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import {
    lineStyles,
    maxCertificateLines,
    type CertificateDesign,
  } from '#shared/documents/certificate';
  import { limits } from '#shared/protocol/fields';
  import InsertField from '../../documents/InsertField.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { t } from '../../ui/messages';

  let { lines = $bindable() }: Pick<CertificateDesign, 'lines'> = $props();
</script>

<div class="stack tight">
  {#each lines as line, at (line)}
    {@const place = at + 1}
    <div class="line">
      <input
        required
        dir="auto"
        data-fields
        maxlength={limits.textLength}
        aria-label={t('settings.badges.line', { place })}
        bind:value={line.text}
      />
      <select aria-label={t('certificates.lineStyle', { place })} bind:value={line.style}>
        {#each lineStyles as style (style)}<option value={style}>
            {t(`certificates.style.${style}`)}
          </option>{/each}
      </select>
      {#if at > 0}
        <IconButton
          icon={ArrowUp}
          label={t('certificates.moveUp', { place })}
          onclick={() => (lines = lines.toSpliced(at, 1).toSpliced(at - 1, 0, line))}
        />
      {:else}<span></span>{/if}
      <IconButton
        icon={X}
        label={t('certificates.removeLine', { place })}
        onclick={() => (lines = lines.toSpliced(at, 1))}
      />
    </div>
  {/each}
  <div class="row wrap">
    <button
      type="button"
      disabled={lines.length >= maxCertificateLines}
      onclick={() => (lines = [...lines, { text: '', style: 'text' }])}
    >
      <Plus />{t('certificates.addLine')}
    </button>
    <InsertField />
    <small class="grow soft">{t('certificates.linesHint')}</small>
  </div>
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) max-content var(--target) var(--target);
    gap: 0.375rem;
  }
</style>
