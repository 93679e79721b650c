<!-- Puts a field at the cursor of the text that was last being edited. -->
<script lang="ts">
  import { textFields, type TextField } from '#shared/documents/textFields';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';

  const { live } = useFoyer();
  const takesFields = '[data-fields]';
  let target: HTMLInputElement | null = null;

  function labelOf(field: TextField): string {
    switch (field) {
      case 'name':
      case 'company':
      case 'ticketType':
      case 'ticketCode':
      case 'groups':
        return t(`field.${field}`);
      case 'event':
        return t('setup.name');
      case 'venue':
        return t('setup.venue');
      case 'credits':
        return t('totals.credits');
      default:
        return t(`textField.${field}`);
    }
  }

  function onfocusin(event: FocusEvent): void {
    const input = event.target as HTMLInputElement;
    if (input.matches(takesFields)) target = input;
  }

  function insert({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    const last = [...(select.form?.querySelectorAll<HTMLInputElement>(takesFields) ?? [])].at(-1);
    const input = target?.isConnected ? target : last;
    const [start, end] = input === target ? [input?.selectionStart, input?.selectionEnd] : [];
    const atEnd = input?.value.length ?? 0;
    input?.setRangeText(`{${select.value}}`, start ?? atEnd, end ?? atEnd, 'end');
    input?.dispatchEvent(new Event('input', { bubbles: true }));
    input?.focus();
    select.value = '';
  }
</script>

<svelte:document {onfocusin} />

<select aria-label={t('textField.insert')} onchange={insert}>
  <option value="">{t('textField.insert')}</option>
  {#each textFields as field (field)}<option value={field}>{labelOf(field)}</option>{/each}
  {#each live.columns.filter((column) => !/[{}]/.test(column)) as column (column)}<option
      value={column}
    >
      {column}
    </option>{/each}
</select>

<style>
  select {
    width: 14rem;
  }
</style>
