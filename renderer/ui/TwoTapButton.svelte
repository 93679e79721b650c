<!-- For what cannot be undone. The first tap says so, and the second does it. -->
<script lang="ts">
  const { label, sure, onconfirm }: { label: string; sure: string; onconfirm: () => unknown } =
    $props();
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
  onblur={() => (isArmed = false)}
>
  {isArmed ? sure : label}
</button>
