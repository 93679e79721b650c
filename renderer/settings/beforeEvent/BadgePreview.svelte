<script lang="ts">
  import type { BadgeContent } from '#shared/badges/badgeContent';
  import { sizeOf, type BadgeDesign } from '#shared/badges/badgeDesign';
  import Badge from '../../print/Badge.svelte';
  import { useFoyer } from '../../ui/context';
  import PaperPreview from '../PaperPreview.svelte';

  const { badge, design }: { badge: BadgeContent; design: BadgeDesign } = $props();
  const { live } = useFoyer();
</script>

<PaperPreview size={sizeOf(design)} content={[design, badge]}>
  <Badge {badge} {design} eventName={live.settings.event.name} />
</PaperPreview>
