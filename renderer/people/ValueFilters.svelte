<!-- Narrows a list by fields' values. Each value is counted among the people whom the other filters leave. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { fieldKey, type ValueField, type ValueFilter } from '#shared/attendees/fieldValues';
  import { maxValueFilters, type ListFilter } from '#shared/screens/attendeeList';
  import { fieldLabel } from '../ui/fieldLabel';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import ValueSelect from './ValueSelect.svelte';

  interface Props {
    fields: ValueField[];
    list: ListFilter;
    onchange(having: ValueFilter[]): void;
  }
  const { fields, list, onchange }: Props = $props();
  const having = $derived(list.having ?? []);
  /** The field that has been picked, and has no value yet. */
  let opened = $state.raw<ValueField>();
  const shown = $derived<{ field: ValueField; value?: string | null }[]>(
    opened ? [...having, { field: opened }] : having,
  );

  function set(at: number, field: ValueField, value: string | null | undefined): void {
    if (at === having.length) opened = undefined;
    onchange(
      value === undefined ? having.toSpliced(at, 1) : having.toSpliced(at, 1, { field, value }),
    );
  }
</script>

{#each shown as { field, value }, at (at)}
  <div class="filter row tight">
    <bdi class="clip soft">{fieldLabel(field)}</bdi>
    <ValueSelect
      {field}
      {value}
      among={{ ...list, having: having.toSpliced(at, 1) }}
      onchange={(chosen) => set(at, field, chosen)}
    />
    <IconButton
      icon={X}
      label={t('people.removeFilter', { field: fieldLabel(field) })}
      onclick={() => set(at, field, undefined)}
    />
  </div>
{/each}
{#if !opened && having.length < maxValueFilters}
  <div class="filter">
    <select
      aria-label={t('people.filterBy')}
      bind:value={() => '', (key) => (opened = fields.find((field) => fieldKey(field) === key))}
    >
      <option value="">{t(having.length > 0 ? 'people.filterByToo' : 'people.filterBy')}</option>
      {#each fields as field (fieldKey(field))}<option value={fieldKey(field)}>
          {fieldLabel(field)}
        </option>{/each}
    </select>
  </div>
{/if}

<style>
  .filter {
    max-width: 100%;
    font-size: 0.9375rem;
  }
  bdi {
    max-width: 10rem;
  }
  .filter :global(select) {
    width: auto;
    field-sizing: content;
    max-width: 14rem;
    text-overflow: ellipsis;
  }
  .filter :global(select:not(.chosen)) {
    border-color: var(--line);
  }
</style>
