<!-- For what cannot be undone. The first tap says so, and the second does it. -->
<script lang="ts">
  interface Props {
    label: string;
    sure: string;
    onconfirm: () => unknown;
    /** Only a click or Space confirms, for where a scanner's Enter could. */
    ignoresEnter?: boolean;
  }
  const { label, sure, onconfirm, ignoresEnter = false }: Props = $props();
  let isArmed = $state(false);

  function onclick({ detail: clicks }: MouseEvent): void {
    // A double click is one thought, not two.
    if (isArmed && clicks < 2) onconfirm();
    isArmed = !isArmed || clicks > 1;
  }
</script>

<button
  type="button"
  class="danger"
  class:quiet={!isArmed}
  {onclick}
  onkeydown={(event) => ignoresEnter && isArmed && event.key === 'Enter' && event.preventDefault()}
  onblur={() => (isArmed = false)}
>
  {isArmed ? sure : label}
</button>
