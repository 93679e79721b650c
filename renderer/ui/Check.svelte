<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    disabled?: boolean;
    /** Asks for the change. If `checked` does not follow, the box goes back. */
    onchange(checked: boolean): unknown;
  }
  const { label, hint, checked, disabled, onchange }: Props = $props();

  async function ask({ currentTarget: box }: { currentTarget: HTMLInputElement }): Promise<void> {
    await onchange(box.checked);
    box.checked = checked;
  }
</script>

<label class="row">
  <input type="checkbox" {checked} {disabled} onchange={ask} />
  <span class="grow">
    {label}{#if hint}<small class="soft">{hint}</small>{/if}
  </span>
</label>

<style>
  label {
    min-height: var(--target);
    cursor: pointer;
  }
  small {
    display: block;
  }
</style>
