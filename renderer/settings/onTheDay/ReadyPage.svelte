<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { onMount } from 'svelte';
  import { systemTimeZone } from '#shared/time/eventTime';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { errorText, t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../Panel.svelte';
  import { checks, type Circumstances, type Finding } from './readiness';
  import { StationList } from './stationList.svelte';

  const fixedOn = {
    list: 'attendees',
    scanner: 'station',
    printer: 'station',
    stations: 'stations',
    versions: 'stations',
    standby: 'stations',
    backup: 'backups',
    disk: 'backups',
    clock: 'event',
  } as const;
  type CheckName = keyof typeof checks;

  const { onopen }: { onopen(page: (typeof fixedOn)[CheckName], panel: string): void } = $props();
  const { live, toasts } = useFoyer();
  const icons = { good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
  const list = new StationList(toasts);
  onMount(() => list.watch());
  const history = Promise.all([call('readiness.trials'), call('import.last')]);

  function findingsOf(
    known: Pick<Circumstances, 'trials' | 'importedAt' | 'stations'>,
  ): ({ name: CheckName } & Finding)[] {
    const circumstances = {
      ...known,
      now: live.now,
      health: live.get('connection')?.health ?? {},
      settings: live.settings,
      computerZone: systemTimeZone(),
      tallies: live.tallies,
      printerTrouble: live.get('printerTrouble') ?? null,
      printJobs: live.get('printJobs') ?? [],
    };
    return (Object.keys(checks) as CheckName[]).flatMap((name) => {
      const finding = checks[name](circumstances);
      return finding ? { name, ...finding } : [];
    });
  }
</script>

{#await history then [trials, lastImport]}
  {#if list.failure}
    <Notice tone="bad">{list.failure}</Notice>
  {:else if list.stations}
    {@const findings = findingsOf({
      trials,
      importedAt: lastImport?.importedAt ?? null,
      stations: list.stations,
    })}
    {@const count = findings.filter(({ tone }) => tone !== 'good').length}
    <Notice tone={count === 0 ? 'good' : 'info'}>{t('settings.ready.summary', { count })}</Notice>
    <Panel>
      <ul class="divided">
        {#each findings as { name, tone, text } (name)}
          {@const Icon = icons[tone]}
          <li class="row">
            <span class="sign {tone}">
              <Icon role="img" aria-label={t(`settings.ready.tone.${tone}`)} />
            </span>
            <div class="grow">
              <h3>{t(`settings.ready.${name}.title`)}</h3>
              <p class="soft small">{text}</p>
            </div>
            <button class:quiet={tone === 'good'} onclick={() => onopen(fixedOn[name], name)}>
              {t(`settings.ready.${name}.fix`)}<ChevronRight />
            </button>
          </li>
        {/each}
      </ul>
    </Panel>
  {/if}
{:catch error}
  <Notice tone="bad">{errorText(error)}</Notice>
{/await}

<style>
  ul {
    margin-block: -0.625rem;
  }
  li {
    padding-block: 0.5rem;
  }
  .sign {
    display: flex;
    padding: 0.5rem;
    color: var(--tone);
    background: var(--wash);
    border-radius: 50%;
  }
</style>
