<script lang="ts">
  import type { BadgeContent } from '#shared/badges/badgeContent';
  import { sizeOf, type BadgeDesign } from '#shared/badges/badgeDesign';
  import { directionOf } from '#shared/messages/languages';
  import Badge from '../../print/Badge.svelte';
  import { contrastText } from '../../print/contrastText';
  import { fitText } from '../../print/fitText';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';

  const { badge, design }: { badge: BadgeContent; design: BadgeDesign } = $props();
  const { live } = useFoyer();
  const language = $derived(live.settings.languages.event);
  const pixelsPerMillimetre = 96 / 25.4;
  let stage = $state({ width: 0, height: 0 });
  const size = $derived(sizeOf(design));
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
  {#key JSON.stringify([design, badge])}
    <div
      lang={language}
      dir={directionOf(language)}
      style:scale
      {@attach (paper) => void fitText(paper).then(() => contrastText(paper))}
    >
      <Badge {badge} {design} eventName={live.settings.event.name} />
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
