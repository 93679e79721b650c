<!-- The camera in the middle, and whatever is tapped at the bottom, where a thumb reaches. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Direction } from '#shared/checkIn/checkInFact';
  import { listsInUse } from '#shared/checkIn/checkInList';
  import { occupancyOf } from '#shared/counts/tallies';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { shownName } from '../ui/shownName';
  import Matches from './Matches.svelte';
  import PhoneCamera from './PhoneCamera.svelte';
  import PhoneMenu from './PhoneMenu.svelte';
  import { usePhone } from './phoneScreen.svelte';
  import PhoneVerdict from './PhoneVerdict.svelte';
  import RecentScans from './RecentScans.svelte';
  import type { Values } from './station/phoneStorage';

  /** `isBound`: the organiser has given this phone one list. */
  const { name, isBound, onmove }: { name: string; isBound: boolean; onmove(link: string): void } =
    $props();
  const screen = usePhone();
  const { door, connection, waiting } = $derived(screen);
  const lists = $derived(isBound ? [] : listsInUse(screen.settings.lists));
  const refused = $derived(
    screen.station.store.operations().filter(({ state }) => state === 'refused').length,
  );
  const chosenListId = $derived(screen.station.store.values.door?.listId);
  let isMenuOpen = $state(false);
  let typed = $state('');
  /** What is typed, after a pause, so that a scanner's keys start no search. */
  let query = $state('');

  $effect(() => {
    const text = typed.trim();
    const timer = setTimeout(() => (query = text), text ? 150 : 0);
    return () => clearTimeout(timer);
  });

  const count = $derived.by(() => {
    if (!door) return '';
    const { list, rules } = door;
    const { inside } = occupancyOf(
      list,
      screen.station.store.tallies(),
      rules,
      screen.station.now(),
    );
    if (list.handOut) return t('phone.given', { count: inside });
    return list.capacity
      ? t('registrar.door.insideOfCapacity', { inside, capacity: list.capacity })
      : t('registrar.door.inside', { inside });
  });

  type Action = Direction | 'look-up';
  const action: Action = $derived(screen.isLookingUp ? 'look-up' : (door?.direction ?? 'in'));
  const actions: { value: Action; label: string }[] = $derived([
    ...(door?.list.handOut
      ? [{ value: 'in', label: t('registrar.verdict.handOut') } as const]
      : (['in', 'out'] as const).map((value) => ({
          value,
          label: t(`registrar.direction.${value}`),
        }))),
    { value: 'look-up', label: t('registrar.direction.look-up') },
  ]);

  function setDoor(change: Partial<Values['door']>): void {
    if (door)
      void screen.station.store.save({
        values: { door: { listId: door.list.id, direction: door.direction, ...change } },
      });
  }

  function setAction(next: Action): void {
    screen.isLookingUp = next === 'look-up';
    if (next !== 'look-up') setDoor({ direction: next });
  }

  async function enter(event?: Event): Promise<void> {
    event?.preventDefault();
    const text = typed;
    if (!text.trim()) return;
    // Cleared at once, since a scanner may begin its next code before the answer.
    typed = '';
    if (await screen.enter(text)) (document.activeElement as HTMLElement | null)?.blur();
    else typed ||= text;
  }

  /** A Bluetooth scanner types wherever the focus is. Giving it to the field would raise the keyboard. */
  function onkeydown(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey } = event;
    if (target instanceof HTMLInputElement || ctrlKey || metaKey) return;
    if (key === 'Enter' && typed) return void enter(event);
    if (key.length > 1 || (key === ' ' && !typed)) return;
    event.preventDefault();
    typed += key;
  }
</script>

<svelte:window {onkeydown} />

<main class="stack">
  <header class="row tight" inert={screen.shown !== null}>
    {#if door && lists.length > 1}
      <select
        aria-label={t('registrar.door.list')}
        bind:value={() => door.list.id, (listId) => setDoor({ listId })}
      >
        {#each lists as { id, name } (id)}<option value={id}>{shownName(name)}</option>{/each}
      </select>
    {:else}
      <h1 class="grow clip"><bdi>{door ? shownName(door.list.name) : name}</bdi></h1>
    {/if}
    <IconButton
      icon={Ellipsis}
      label={t('phone.menu')}
      aria-expanded={isMenuOpen}
      onclick={() => (isMenuOpen = !isMenuOpen)}
    />
  </header>
  <p class="status row tight wrap" role="status">
    <span class="tag {connection === 'online' ? 'good' : 'warn'}">
      {t(
        connection === 'online'
          ? 'app.state.online'
          : connection === 'connecting'
            ? 'app.state.connecting'
            : 'app.state.offline',
      )}
    </span>
    <span class="grow small">
      {waiting > 0 && connection !== 'online' ? t('phone.waiting', { count: waiting }) : ''}
    </span>
    <strong class="figures">{count}</strong>
  </p>

  {#if screen.offeredLink}
    {@const link = screen.offeredLink}
    <div class="card padded stack tight" role="alert">
      <p>{t('phone.moveQuestion', { address: new URL(link).host })}</p>
      <div class="row tight end">
        <button onclick={() => (screen.offeredLink = null)}>{t('common.cancel')}</button>
        <button class="primary" onclick={() => onmove(link)}>{t('phone.move')}</button>
      </div>
    </div>
  {:else if !door}
    <Notice tone="bad">{t('phone.listRemoved')}</Notice>
  {:else if connection === 'unknown'}
    <Notice tone="warn">{t('phone.unknownToHub')}</Notice>
  {:else if !isBound && chosenListId && chosenListId !== door.list.id}
    <Notice tone="warn">
      {t('registrar.door.removed')}
      {#snippet action()}<button onclick={() => setDoor({})}>
          {t('registrar.door.acknowledge')}
        </button>{/snippet}
    </Notice>
  {:else if refused > 0}
    <Notice tone="bad">{t('phone.refused', { count: refused })}</Notice>
  {/if}

  <div class="middle">
    <PhoneCamera oncode={(code) => screen.scan(code)} isSmall={screen.shown !== null} />
    {#if isMenuOpen}
      <PhoneMenu {name} />
    {:else if query && typed}
      <Matches {query} onchoose={(id) => ((typed = ''), screen.admit(id))} />
    {/if}
  </div>

  {#if door}
    <footer class="stack" inert={screen.shown !== null}>
      {#if !query}<RecentScans />{/if}
      <form onsubmit={enter}>
        <input
          type="search"
          dir="auto"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="go"
          aria-label={t('phone.search')}
          placeholder={t('phone.search')}
          bind:value={typed}
        />
      </form>
      <Segmented
        label={t('registrar.direction.label')}
        options={actions}
        value={action}
        onchange={setAction}
      />
    </footer>
  {/if}
  {#if screen.shown}<PhoneVerdict outcome={screen.shown} {isBound} />{/if}
</main>

<style>
  main {
    flex: 1;
    min-height: 0;
    padding: 0.5rem 0.75rem max(0.75rem, env(safe-area-inset-bottom));
  }
  main,
  footer {
    gap: 0.5rem;
  }
  h1 {
    font-size: 1.25rem;
  }
  select {
    flex: 1;
    min-width: 0;
    font-weight: 620;
    text-overflow: ellipsis;
    border-color: var(--line);
  }
  .middle {
    position: relative;
    flex: 1;
    min-height: 5rem;
  }
  footer :global([role='group']) {
    width: 100%;
  }
  footer :global([role='group'] button) {
    flex: 1;
    min-height: 3.25rem;
    font-size: 1rem;
  }
</style>
