<script lang="ts">
  import { encode } from 'uqr';

  const { value, label }: { value: string; label: string } = $props();
  const code = $derived(encode(value, { ecc: 'M', border: 2 }));
  const path = $derived(
    code.data
      .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join(''),
  );
</script>

<svg
  viewBox="0 0 {code.size} {code.size}"
  role="img"
  aria-label={label}
  shape-rendering="crispEdges"
>
  <rect width={code.size} height={code.size} fill="#fff" />
  <path d={path} fill="#000" />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
  }
</style>
