<!-- A button for an irreversible action. The first tap shows `sure`, and the second confirms. -->
<script lang="ts">
  interface Props {
    label: string;
    sure: string;
    onconfirm: () => unknown;
    /** Only a click or Space confirms, so that a scanner's Enter cannot. */
    ignoresEnter?: boolean;
  }
  const { label, sure, onconfirm, ignoresEnter = false }: Props = $props();
  let isArmed = $state(false);

  function onclick({ detail: clicks }: MouseEvent): void {
    // A double click counts as one tap.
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
