<script lang="ts">
  import Utensils from '@lucide/svelte/icons/utensils';
  import Volume from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { onMount } from 'svelte';
  import { boardKinds } from '#shared/game/gameRecord';
  import { directionOf } from '#shared/messages/languages';
  import { second } from '#shared/time/clock';
  import Restaurants from '../dining/Restaurants.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { isDialogOpen, takeFocus } from '../ui/focus';
  import { whenIdle } from '../ui/idle';
  import { pageLanguage } from '../ui/language.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Arena from './Arena.svelte';
  import { gamepads, moveFor } from './controls';
  import { GameFlow } from './gameFlow.svelte';
  import Leaderboard from './Leaderboard.svelte';
  import NextTalk from './NextTalk.svelte';
  import Pad from './Pad.svelte';
  import Result from './Result.svelte';
  import { formatRunningTime } from './scoreFormats';

  const foyer = useFoyer();
  const { live, scanner, toasts } = foyer;
  const flow = new GameFlow(foyer);
  const { phase } = $derived(flow);
  const isInGame = $derived(phase.name === 'countdown' || phase.name === 'playing');
  /**
   * For text only. The layout stays left to right, so that each player's panel is on the side of
   * their keys.
   */
  const dir = $derived(directionOf(pageLanguage.shown.language));
  let showsRestaurants = $state(false);

  /** A game key starts a game, except just after one has ended, when players are still pressing keys. */
  function onGameKey(): void {
    const hasJustEnded = phase.name === 'result' && performance.now() - phase.since < 3 * second;
    if (!hasJustEnded && !isDialogOpen()) void flow.start();
  }

  function onkeydown({ key, code, target, repeat, ctrlKey, metaKey }: KeyboardEvent): void {
    if (repeat || ctrlKey || metaKey || isDialogOpen()) return;
    if (key === 'Escape') return isInGame ? flow.attract() : flow.reset();

    if (key === 'Enter' && !(target instanceof HTMLButtonElement)) return void flow.start();
    // A character key may begin a scan, so characters arrive through the scanner's `onTyped`.
    const cannotBeScan = key.length > 1 && !(target instanceof HTMLInputElement);
    if (cannotBeScan && moveFor(code)) onGameKey();
  }

  onMount(() =>
    scanner.listen({
      expectsTwoPeople: true,
      onScan: (readings, startedAt) => void flow.onScan(readings, startedAt),
      onTyped: (keys) => void (keys.some(({ code }) => moveFor(code)) && onGameKey()),
    }),
  );

  $effect(() => (isInGame ? undefined : gamepads(onGameKey)));

  $effect(() => {
    const resetsWhenIdle =
      phase.name === 'result' ||
      showsRestaurants ||
      (phase.name === 'attract' && flow.players.some(Boolean));
    if (!resetsWhenIdle) return;
    return whenIdle((phase.name === 'result' ? 20 : 45) * second, () => {
      showsRestaurants = false;
      flow.reset();
      pageLanguage.picked = null;
    });
  });
</script>

<svelte:window {onkeydown} />

<!-- A clicked button does not keep the focus, so that Enter always means "play". -->
<div
  class="game"
  dir="ltr"
  data-phase={phase.name}
  role="presentation"
  onmousedown={(event) => event.target instanceof HTMLInputElement || event.preventDefault()}
>
  <div class="side stack" {dir}>
    {#if isInGame}
      <p class="figure">
        <RichMessage text={(figure) => t('game.runningTime', { figure })}>
          <strong class="figures">{formatRunningTime(flow.time)}</strong>
        </RichMessage>
      </p>
      <p class="soft">{t(`game.rules.${flow.kind}`)}</p>
    {:else}
      <div class="stack tight">
        <h2 class="title">{t('game.title')}</h2>
        <p class="soft">{t('game.invitation')}</p>
      </div>
      <div class="stack tight">
        <Segmented
          label={t('game.board.label')}
          options={boardKinds.map((value) => ({ value, label: t(`game.board.${value}`) }))}
          value={flow.kind}
          onchange={(kind) => flow.attract(kind)}
        />
        <p class="soft small">{t(`game.rules.${flow.kind}`)}</p>
      </div>
    {/if}
    <div class="bottom stack"><NextTalk /><Pad {flow} id={0} /></div>
  </div>

  <div class="middle">
    <div class="arena">
      <Arena {flow} />
      {#if phase.name === 'countdown'}{#key phase.count}<p class="count" role="timer">
            {phase.count}
          </p>{/key}{/if}
      {#if phase.name === 'result'}<div class="over" {dir}>
          <Result {flow} won={phase.won} />
        </div>{/if}
    </div>
    <div class="under row" {dir}>
      {#if phase.name === 'attract'}
        <button class="start primary" onclick={() => flow.start()} {@attach takeFocus}>
          {t('game.start')}
        </button>
      {:else if isInGame}
        <button class="quiet soft" onclick={() => flow.attract()}>
          {t('game.giveUp')} <kbd aria-hidden="true">{t('key.escape')}</kbd>
        </button>
      {/if}
    </div>
  </div>

  <div class="side stack" {dir}>
    {#if isInGame}
      <p class="figure bots">
        <RichMessage text={(figure) => t('game.botsLeft', { figure, count: flow.botsLeft })}>
          <strong class="figures">{flow.botsLeft}</strong>
        </RichMessage>
      </p>
    {:else}
      <Leaderboard kind={flow.kind} ownId={phase.name === 'result' ? phase.won?.id : undefined} />
    {/if}
    <div class="bottom stack tight">
      <div class="row tight end">
        {#if !isInGame && live.settings.dining.venue}<button
            class="quiet"
            onclick={() => (showsRestaurants = true)}
          >
            <Utensils />{t('game.eat')}
          </button>{/if}
        <IconButton
          icon={live.preferences.sound ? Volume : VolumeX}
          label={t('game.sound')}
          aria-pressed={live.preferences.sound}
          onclick={() => toasts.attempt(call('preferences.setSound', !live.preferences.sound))}
        />
      </div>
      <Pad {flow} id={1} />
    </div>
  </div>
</div>

{#if showsRestaurants}
  <Dialog title={live.settings.event.name} wide onclose={() => (showsRestaurants = false)}>
    <div class="restaurants"><Restaurants /></div>
  </Dialog>
{/if}

<style>
  /* The game is dark in both themes, so it overrides the colour tokens. */
  .game {
    --night: #0f0d2b;
    --gold: #ffc94d;
    --bot: #ff6fa5;
    --surface: #1d1a4a;
    --sunken: #2a2663;
    --line: #3a3585;
    --edge: #6f6ad0;
    --ink: #fff;
    --ink-soft: #b9b6ea;
    --accent: var(--gold);
    --on-accent: var(--night);
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(14rem, 22vw, 24rem) minmax(0, 1fr) clamp(
        14rem,
        22vw,
        24rem
      );
    gap: 1.5rem;
    min-height: 0;
    padding: 1.5rem;
    color: var(--ink);
    color-scheme: dark;
    background: var(--night);
  }
  .game :global(.player-0) {
    --player: var(--gold);
  }
  .game :global(.player-1) {
    --player: #4fe0f0;
  }
  .game :global([aria-pressed='true']:not(.quiet)) {
    background-color: #5b55c4;
  }
  .side {
    min-height: 0;
  }
  .bottom {
    margin-top: auto;
  }
  .title {
    font-size: clamp(2rem, 3.8vw, 4.25rem);
    font-weight: 850;
    line-height: 0.98;
    letter-spacing: -0.04em;
  }
  .figure {
    font-size: 1.25rem;
    color: var(--ink-soft);
  }
  .figure strong {
    display: block;
    font-size: clamp(3.5rem, 7vw, 8rem);
    font-weight: 800;
    line-height: 1;
    letter-spacing: -0.04em;
    color: var(--ink);
  }
  .bots {
    text-align: end;
  }
  .bots strong {
    color: var(--bot);
  }
  .middle {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
  }
  .arena {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
  }
  .over,
  .count {
    position: relative;
  }
  .count {
    font-size: 40vmin;
    font-weight: 850;
    line-height: 1;
    text-shadow: 0 0 6vmin var(--night);
    animation: beat 700ms ease-out;
  }
  .under {
    justify-content: center;
    height: 3.5rem;
  }
  .start {
    height: 3.5rem;
    padding: 0 2.5rem;
    font-size: 1.375rem;
    font-weight: 750;
    border-radius: 2rem;
  }
  .restaurants {
    display: flex;
    height: 75vh;
    margin: -1rem;
  }

  @keyframes beat {
    from {
      scale: 1.4;
    }
  }
</style>
