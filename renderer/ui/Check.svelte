<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    /** If `checked` has not changed by the time this resolves, the box reverts. */
    onchange(checked: boolean): unknown;
  }
  const { label, hint, checked, onchange }: Props = $props();

  async function requestChange({
    currentTarget: box,
  }: {
    currentTarget: HTMLInputElement;
  }): Promise<void> {
    await onchange(box.checked);
    box.checked = checked;
  }
</script>

<label class="row">
  <input type="checkbox" {checked} onchange={requestChange} />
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
