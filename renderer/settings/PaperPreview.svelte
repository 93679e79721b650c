<!-- Shows something that is laid out in millimetres as it will be printed, scaled to fit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Millimetres } from '#shared/badges/badgeDesign';
  import { directionOf } from '#shared/messages/languages';
  import { contrastText } from '../print/contrastText';
  import { fitText } from '../print/fitText';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';

  /** The text is fitted again whenever `content` changes. */
  const { size, content, children }: { size: Millimetres; content: unknown; children: Snippet } =
    $props();
  const { live } = useFoyer();
  const language = $derived(live.settings.languages.event);
  const pixelsPerMillimetre = 96 / 25.4;
  let stage = $state({ width: 0, height: 0 });
  const scale = $derived(
    Math.min((0.88 * stage.width) / size.width, (0.88 * stage.height) / size.height) /
      pixelsPerMillimetre,
  );
</script>

<figure
  aria-label={t('settings.badges.preview')}
  bind:clientWidth={stage.width}
  bind:clientHeight={stage.height}
>
  {#key JSON.stringify(content)}
    <div
      lang={language}
      dir={directionOf(language)}
      style:scale
      {@attach (paper) => void fitText(paper).then(() => contrastText(paper))}
    >
      {@render children()}
    </div>
  {/key}
</figure>

<style>
  figure {
    position: relative;
    min-height: 18rem;
    overflow: hidden;
    background: var(--sunken);
    border-radius: var(--radius);
  }
  div {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
    box-shadow: 0 0.2rem 1rem rgb(0 0 0 / 20%);
  }
</style>
