<!-- Picks others on the same order to check in. None is ticked by default, since they may be absent. -->
<script lang="ts">
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { names, onsubmit }: { names: string[]; onsubmit: (places: number[]) => unknown } =
    $props();
  let places = $state<number[]>([]);
</script>

<Form onsubmit={() => onsubmit(places)}>
  <h1>{t('selfService.whoIsHere')}</h1>
  <div class="people">
    {#each names as name, place (place)}
      <label class="row">
        <input type="checkbox" value={place} bind:group={places} /><bdi class="clip">{name}</bdi>
      </label>
    {/each}
  </div>
  {#snippet actions()}
    <button class="primary grow" disabled={places.length === 0}>
      {t('selfService.checkInOthers', { count: places.length })}
    </button>
  {/snippet}
</Form>

<style>
  .people {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: 0.75rem;
  }
  label {
    min-height: 4rem;
    padding: 0 1.25rem;
    font-size: 1.375rem;
    font-weight: 570;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--accent-wash);
    border-color: var(--accent);
  }
  input {
    width: 1.75rem;
    height: 1.75rem;
  }
  button {
    height: 4rem;
    font-size: 1.375rem;
  }
</style>
