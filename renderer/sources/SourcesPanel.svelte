<script lang="ts">
  import Plug from '@lucide/svelte/icons/plug';
  import { onMount } from 'svelte';
  import { writeBackKinds, type SourceStatus } from '#shared/sources/source';
  import { second } from '#shared/time/clock';
  import Panel from '../settings/Panel.svelte';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import TwoTapButton from '../ui/TwoTapButton.svelte';
  import { sourceName } from './sourceName';
  import SourceRemedy from './SourceRemedy.svelte';

  const { live, toasts, importer } = useFoyer();
  let statuses = $state.raw<SourceStatus[]>([]);

  // Live state has the sources, but not the time of a pass that changed nothing, so that time is polled.
  const load = (): unknown =>
    call('sources.list').then(
      (found) => (statuses = found),
      () => undefined,
    );
  $effect(() => void (live.settings.sources.length > 0 && load()));
  onMount(() => {
    const timer = setInterval(() => live.settings.sources.length > 0 && load(), 5 * second);
    return () => clearInterval(timer);
  });
</script>

<Panel title={t('sources.title')} hint={t('sources.hint')}>
  {#each live.settings.sources as source (source.id)}
    {@const { id, kind, failure, writesBack = false } = source}
    {@const lastPassAt = statuses.find((status) => status.id === id)?.lastPassAt}
    <div class="source stack tight">
      <div class="row">
        <div class="grow">
          <strong class="clip">{sourceName(source)}</strong>
          <small class="soft">
            {lastPassAt
              ? t('sources.lastPass', { time: live.format.when(lastPassAt, live.now) })
              : t('sources.noPass')}
          </small>
        </div>
        {#if !failure && lastPassAt}<span class="tag good">{t('sources.inStep')}</span>{/if}
        <TwoTapButton
          label={t('common.remove')}
          sure={t('settings.rides.reallyRemove')}
          onconfirm={() => toasts.attempt(call('sources.remove', id))}
        />
      </div>
      {#if failure}
        <Notice tone="warn">
          {format(failure)}
          {#snippet action()}<SourceRemedy {source} />{/snippet}
        </Notice>
      {/if}
      {#if writeBackKinds.includes(kind)}
        <Check
          label={t('sources.writesBack')}
          checked={writesBack}
          onchange={(isOn) =>
            toasts.attempt(call('sources.setWritesBack', { id, writesBack: isOn }))}
        />
      {/if}
    </div>
  {/each}
  <div>
    <button onclick={() => (importer.connecting = { kind: 'pretix' })}>
      <Plug />{t('sources.connect')}
    </button>
  </div>
</Panel>

<style>
  .source {
    padding-block: 0.5rem;
    padding-inline: 1rem 0.5rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  strong {
    display: block;
    font-weight: 600;
  }
</style>
