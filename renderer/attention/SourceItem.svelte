<script lang="ts">
  import type { SourceEntry } from '#shared/screens/attention';
  import { sourceName } from '../sources/sourceName';
  import SourceRemedy from '../sources/SourceRemedy.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';

  const { entry }: { entry: SourceEntry } = $props();
  const { live, toasts } = useFoyer();
  const { source, refusals } = $derived(entry);
  const mayDecide = $derived(live.isOrganiser && live.isStaff);
  const maxShown = 8;
  const settle = (retry: boolean): unknown =>
    toasts.attempt(call('sources.settleRefusals', { id: source.id, retry }));
</script>

<div class="stack tight">
  <h3>{sourceName(source)}</h3>
  {#if source.waitsFor}<p>{format(source.failure)}</p>{/if}
  {#if refusals.length > 0}
    <p>{t('sources.refused', { count: refusals.length })}</p>
    <ul class="points small">
      {#each refusals.slice(-maxShown) as { name, reason }, at (at)}
        <li>
          {t('registrar.verdict.alertFor', {
            name: name ?? t('common.noName'),
            text: format(reason),
          })}
        </li>
      {/each}
    </ul>
  {/if}
  {#if mayDecide}
    <div class="row wrap end">
      <SourceRemedy {source} />
      {#if refusals.length > 0}
        <button onclick={() => settle(true)}>{t('sources.sendAgain')}</button>
        <button onclick={() => settle(false)}>{t('common.dismiss')}</button>
      {/if}
    </div>
  {:else}
    <p class="soft small">{t('sources.forOrganiser')}</p>
  {/if}
</div>
