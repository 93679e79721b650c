<script lang="ts">
  import { maxGroupName } from '#shared/attendees/groups';
  import type { ImportGroup } from '#shared/imports/importReport';
  import { limits } from '#shared/protocol/fields';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { format, t } from '../ui/messages';

  const { group }: { group: ImportGroup } = $props();
  const { importer } = useFoyer();
  const { name, isNew, ticketType, reason, existing } = $derived(group);

  /** An empty choice stands for a new group, which gets a name that is free. */
  function choose(chosen: string): void {
    let free = t('importing.group.defaultName', { number: existing.length + 1 });
    for (let number = existing.length + 2; existing.includes(free); number++)
      free = t('importing.group.defaultName', { number });
    void importer.revise({ group: chosen || free, ticketType: undefined });
  }
</script>

{#snippet fields()}
  <div class="fields">
    {#if existing.length > 0}
      <Field label={t('importing.group.which')}>
        <select
          value={isNew ? '' : name}
          onchange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {#each existing as each (each)}
            <option value={each}>{t('importing.group.newer', { name: each })}</option>
          {/each}
          <option value="">{t('importing.group.new')}</option>
        </select>
      </Field>
    {/if}
    {#if isNew}
      <Field label={t('importing.group.name')}>
        <input
          value={name}
          maxlength={maxGroupName}
          dir="auto"
          onchange={({ currentTarget }) =>
            importer.revise({ group: currentTarget.value.trim() || name })}
        />
      </Field>
    {/if}
    <Field label={t('importing.group.ticketType')}>
      <input
        value={ticketType ?? ''}
        maxlength={limits.textLength}
        dir="auto"
        onchange={({ currentTarget }) =>
          importer.revise({ ticketType: currentTarget.value.trim() || null })}
      />
    </Field>
  </div>
{/snippet}

{#if existing.length > 0}
  <section class="stack tight">
    {@render fields()}
    {#if reason}<p class="soft small">{format(reason)}</p>{/if}
  </section>
{:else}
  <details>
    <summary>{t('importing.group.first')}</summary>
    {@render fields()}
  </details>
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    align-items: end;
    gap: 0.75rem;
  }
  summary {
    padding-block: 0.7rem;
    font-weight: 620;
    cursor: pointer;
  }
</style>
