<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';

  interface Props extends Pick<HTMLInputAttributes, 'dir' | 'maxlength'> {
    label: string;
    hint?: string;
    /** What to say if it is left empty. */
    missing: string;
    value?: string;
    action: string;
    onsubmit: (value: string) => unknown;
  }
  let { label, hint, missing, value = '', action, onsubmit, ...attributes }: Props = $props();
</script>

<div>
  <Form onsubmit={() => onsubmit(value)}>
    <Field {label} {hint}>
      <input
        required
        pattern=".*\S.*"
        data-invalid={missing}
        {...attributes}
        bind:value
        {@attach takeFocus}
      />
    </Field>
    {#snippet actions()}<button class="primary grow">{action}</button>{/snippet}
  </Form>
</div>

<style>
  div {
    font-size: 1.625rem;
  }
  input,
  button {
    height: 4rem;
  }
  button {
    font-size: 1.375rem;
  }
</style>
