<!-- The fields that the organiser has chosen to show with a verdict, such as a T-shirt size. -->
<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { textOfField, type ShownField } from '#shared/attendees/shownFields';
  import type { Settings } from '#shared/settings/settings';
  import { fieldLabel } from '../ui/fieldLabel';

  const {
    attendee,
    fields,
    groups,
  }: { attendee: Attendee; fields: ShownField[] } & Pick<Settings, 'groups'> = $props();
  const facts = $derived(
    fields
      .map((field) => ({ label: fieldLabel(field), text: textOfField(attendee, field, groups) }))
      .filter(({ text }) => text),
  );
</script>

{#if facts.length > 0}
  <dl>
    {#each facts as { label, text }, at (at)}
      <div>
        <dt class="clip">{label}</dt>
        <dd class:long={text.length > 20}><bdi>{text}</bdi></dd>
      </div>
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    margin-top: 0.25rem;
  }
  div {
    flex: auto;
    min-width: 0;
    padding: 0.3rem 0.7rem;
    color: var(--ink);
    background: var(--surface);
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--line);
  }
  dt {
    font-size: 0.8125rem;
    color: var(--ink-soft);
  }
  dd {
    display: -webkit-box;
    overflow: hidden;
    font-size: clamp(1.375rem, 1.9vw, 2.125rem);
    font-weight: 720;
    line-height: 1.2;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .long {
    font-size: clamp(1.0625rem, 1.3vw, 1.5rem);
  }
</style>
