<script lang="ts">
  import type { StationEntry } from '#shared/protocol/roles';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import TwoTapButton from '../../ui/TwoTapButton.svelte';
  import Panel from '../Panel.svelte';
  import { conditionOf } from './standbyCondition';

  const { stations }: { stations: StationEntry[] } = $props();
  const { live, toasts } = useFoyer();
  const tones = {
    current: 'good',
    behind: 'info',
    silent: 'warn',
    noCopy: 'warn',
    formerHost: 'warn',
  };
  const standbys = $derived(
    stations.flatMap(({ id, name, standby }) =>
      standby ? { id, name, copy: standby.copy, condition: conditionOf(standby, live.now) } : [],
    ),
  );
</script>

<Panel id="standby" title={t('settings.standbys.title')} hint={t('settings.standbys.trust')}>
  {#if !standbys.some(({ condition }) => condition === 'current' || condition === 'behind')}
    <Notice tone="warn">
      {t(standbys.length > 0 ? 'settings.standbys.noneCurrent' : 'settings.standbys.none')}
    </Notice>
  {/if}
  {#if standbys.length > 0}
    <ul class="divided" aria-label={t('settings.standbys.title')}>
      {#each standbys as { id, name, copy, condition } (id)}
        <li class="row">
          <strong class="clip">{name}</strong>
          <span class="tag {tones[condition]}">
            {t(`settings.standbys.${condition}`, {
              count: copy?.behind ?? 0,
              time: copy ? live.format.when(copy.at, live.now) : '',
            })}
          </span>
          <span class="grow"></span>
          {#if condition === 'current' && !live.session?.demoNetwork}
            <TwoTapButton
              label={t('settings.standbys.move')}
              sure={t('settings.standbys.reallyMove')}
              onconfirm={() =>
                toasts.attempt(call('stations.moveHosting', { id }), () =>
                  t('settings.standbys.moving', { name }),
                )}
            />
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
</Panel>

<style>
  li {
    box-sizing: content-box;
    min-height: var(--target);
    padding-block: 0.25rem;
  }
</style>
