<!-- Above the list of those inside: how old that knowledge is, and the roll for an evacuation. -->
<script lang="ts">
  import RollButton from '../../people/RollButton.svelte';
  import { useFoyer } from '../../ui/context';
  import { formatAge } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';
  import { useRegistrar } from '../registrarState.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();

  const doubt = $derived.by(() => {
    const { state, lastContactAt, health } = live.get('connection') ?? {};
    const when = (instant: string): string =>
      `${live.format.when(instant, live.now)} (${formatAge(instant, live.now)})`;
    if (state !== 'online')
      return lastContactAt
        ? t('inside.knownAt', { time: when(lastContactAt) })
        : t('dashboard.noContact');
    if (!health?.silent) return undefined;
    const { names, since } = health.silent;
    return t('inside.silent', { names: names.map((name) => shownName(name)), time: when(since) });
  });
</script>

<div class="row {doubt ? 'warn' : 'neutral'}">
  <p class="grow small">{doubt ?? t('inside.current')}</p>
  <RollButton listId={registrar.door.list.id} />
</div>

<style>
  div {
    flex: none;
    padding-inline-start: 0.75rem;
    background: var(--wash);
    border-radius: var(--radius);
  }
</style>
