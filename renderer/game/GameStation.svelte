<script lang="ts">
  import Utensils from '@lucide/svelte/icons/utensils';
  import Volume from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { onMount } from 'svelte';
  import { boardKinds } from '#shared/game/gameRecord';
  import type { PlayerId } from '#shared/game/interfaces';
  import { directionOf } from '#shared/messages/languages';
  import { second } from '#shared/time/clock';
  import Restaurants from '../dining/Restaurants.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { isDialogOpen } from '../ui/focus';
  import { whenIdle } from '../ui/idle';
  import { pageLanguage } from '../ui/language.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import OnScreenKeyboard from '../ui/OnScreenKeyboard.svelte';
  import RichMessage from '../ui/RichMessage.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Arena from './Arena.svelte';
  import BoardCaption from './BoardCaption.svelte';
  import { gamepads, moveFor } from './controls';
  import { GameFlow } from './gameFlow.svelte';
  import Leaderboard from './Leaderboard.svelte';
  import NextTalk from './NextTalk.svelte';
  import Pad from './Pad.svelte';
  import Result from './Result.svelte';
  import { formatRunningTime } from './scoreFormats';
  import UnderBoard from './UnderBoard.svelte';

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

  /** The phase in which someone tapped a field for initials. The keyboard goes when that ends. */
  let typingIn = $state.raw<typeof phase>();
  const openKeyboard = (): void => void (typingIn = phase);

  function closeKeyboard(): void {
    typingIn = undefined;
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  }

  function onGameKey(player: PlayerId | undefined): void {
    if (player !== undefined && !isDialogOpen()) flow.onGameKey(player);
  }

  function onEnter(): void {
    if (phase.name === 'result') flow.reset();
    else if (flow.offersRealGame) flow.acceptRealGame();
    else void flow.start();
  }

  function onkeydown({ key, code, target, repeat, ctrlKey, metaKey }: KeyboardEvent): void {
    if (repeat || ctrlKey || metaKey || isDialogOpen()) return;
    if (key === 'Escape') return isInGame ? flow.giveUp() : flow.reset();

    if (key === 'Enter' && !(target instanceof HTMLButtonElement)) return onEnter();
    // A character key may begin a scan, so characters arrive through the scanner's `onTyped`.
    const cannotBeScan = key.length > 1 && !(target instanceof HTMLInputElement);
    if (cannotBeScan) onGameKey(moveFor(code)?.[0]);
  }

  onMount(() =>
    scanner.listen({
      expectsTwoPeople: true,
      onScan: (readings, startedAt) => void flow.onScan(readings, startedAt),
      onTyped: (keys) => void onGameKey(keys.map(({ code }) => moveFor(code)).find(Boolean)?.[0]),
    }),
  );

  onMount(() => live.on('ownRefusal', ({ subjectId }) => flow.onRefused(subjectId)));

  $effect(() => (isInGame ? undefined : gamepads(onGameKey)));

  $effect(() => {
    const resetsWhenIdle =
      phase.name === 'result' ||
      showsRestaurants ||
      typingIn === phase ||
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
    <div class="intro stack">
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
    </div>
    <div class="talk"><NextTalk /></div>
    <Pad {flow} id={0} ontap={openKeyboard} />
  </div>

  <div class="middle" {dir}>
    <BoardCaption {flow} />
    <div class="arena">
      <Arena {flow} />
      {#if phase.name === 'countdown'}{#key phase.count}<p class="count" role="timer">
            {phase.count}
          </p>{/key}{/if}
      {#if phase.name === 'result'}<div class="over"><Result {flow} outcome={phase} /></div>{/if}
      {#if typingIn === phase}
        <div class="typing stack tight">
          <OnScreenKeyboard lettersOnly /><button onclick={closeKeyboard}>
            {t('selfService.done')}
          </button>
        </div>
      {/if}
    </div>
    <UnderBoard {flow} />
  </div>

  <div class="side stack" {dir}>
    <div class="scores stack">
      {#if isInGame}
        <p class="figure bots">
          <RichMessage text={(figure) => t('game.botsLeft', { figure, count: flow.botsLeft })}>
            <strong class="figures">{flow.botsLeft}</strong>
          </RichMessage>
        </p>
      {:else}
        <Leaderboard
          kind={flow.kind}
          ownId={phase.name === 'result' ? phase.standing?.id : undefined}
        />
      {/if}
    </div>
    <div class="tools row tight end">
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
    <Pad {flow} id={1} ontap={openKeyboard} />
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
  .intro,
  .scores {
    flex: 1;
    min-height: 0;
  }
  .talk:not(:has(*)) {
    display: none;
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
  .typing {
    position: absolute;
    inset: auto 0 0;
    padding: 0.5rem;
    background: var(--surface);
    border-radius: var(--radius-large);
    box-shadow: var(--shadow-raised);
  }
  .restaurants {
    display: flex;
    height: 75vh;
    margin: -1rem;
  }

  @media (pointer: coarse) {
    .game :global(kbd) {
      display: none;
    }
  }

  /* Upright, the board takes the whole width, with the words above it and the pads below. */
  @media (orientation: portrait) {
    .game {
      grid-template:
        'intro scores' minmax(17vh, auto)
        'middle middle' minmax(0, 1fr)
        'talk tools' auto
        'one two' auto / minmax(0, 1fr) minmax(0, 1fr);
      gap: 0.5rem 1.5rem;
    }
    .side {
      display: contents;
    }
    .intro {
      grid-area: intro;
    }
    .scores {
      grid-area: scores;
      contain: size;
    }
    /* Right to left, the two change places, so that each figure keeps to the screen's edge. */
    .intro:dir(rtl) {
      grid-area: scores;
    }
    .scores:dir(rtl) {
      grid-area: intro;
    }
    .middle {
      grid-area: middle;
    }
    .talk {
      grid-area: talk;
    }
    .tools {
      grid-area: tools;
    }
    .side > :global(.player-0) {
      grid-area: one;
    }
    .side > :global(.player-1) {
      grid-area: two;
    }
    .title {
      font-size: 5.5vw;
    }
    .figure strong {
      font-size: 13vw;
    }
  }

  @keyframes beat {
    from {
      scale: 1.4;
    }
  }
</style>
