<script lang="ts">
  import { ticketTypeOf } from '#shared/attendees/ticketTypes';
  import type { Settings } from '#shared/settings/settings';
  import { textColourOn } from '../ui/textColourOn';

  const { ticketType, styles }: { ticketType: string | null; styles: Settings['ticketTypes'] } =
    $props();
  const colour = $derived(ticketTypeOf({ ticketType }, styles)?.colour);
</script>

<span
  class:coloured={colour}
  style:background={colour}
  style:color={colour && textColourOn(colour)}
>
  {ticketType}
</span>

<style>
  .coloured {
    display: inline-block;
    max-width: 100%;
    padding: 0.05em 0.6em;
    overflow: hidden;
    font-weight: 650;
    text-overflow: ellipsis;
    white-space: nowrap;
    vertical-align: bottom;
    border: 0.12em solid var(--ring, transparent);
    border-radius: 1em;
  }
</style>
