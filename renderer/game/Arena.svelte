<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../ui/messages';
  import type { GameFlow } from './gameFlow.svelte';
  import { boardSize, createSvgDisplay } from './svgDisplay';

  const { flow }: { flow: GameFlow } = $props();
</script>

<svg
  viewBox="0 0 {boardSize.width} {boardSize.height}"
  role="img"
  direction="ltr"
  aria-label={t('game.arena')}
  {@attach (svg: SVGSVGElement) => untrack(() => flow.attach(createSvgDisplay(svg)))}
></svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  svg :global {
    .paths {
      stroke: #34307a;
      stroke-width: 12;
      stroke-linecap: round;
    }
    .nodes {
      stroke: #5b55c4;
      stroke-width: 22;
      stroke-linecap: round;
    }
    .bot {
      fill: var(--bot);
      transition: translate 170ms ease-out;
    }
    .eye {
      fill: var(--night);
    }
    .player {
      fill: var(--player);
      stroke: #fff;
      stroke-width: 4;
      transition: translate 80ms ease-out;
    }
    .player text {
      font-size: 32px;
      font-weight: 800;
      text-anchor: middle;
      fill: var(--night);
      stroke: none;
    }
    .ring {
      fill: none;
      stroke: var(--player);
      stroke-width: 5;
    }
    .spark {
      fill: var(--bot);
    }
  }
</style>
