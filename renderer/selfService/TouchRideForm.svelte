<script lang="ts">
  import CompanyChoice from '../rides/CompanyChoice.svelte';
  import DeparturePicker from '../rides/DeparturePicker.svelte';
  import type { RideDraft } from '../rides/rideDraft.svelte';
  import WhoIsTold from '../rides/WhoIsTold.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';

  let { draft = $bindable(), onsubmit }: { draft: RideDraft; onsubmit: () => unknown } = $props();
</script>

<Form {onsubmit}>
  <div class="parts">
    <div class="stack">
      <h1>
        <RichMessage text={(name) => t('rides.kiosk.for', { name })}>
          <bdi>{draft.passengerName}</bdi>
        </RichMessage>
      </h1>
      <CompanyChoice bind:companyId={draft.companyId} />
      {#if draft.replaced}<WhoIsTold ride={draft.replaced} />{/if}
    </div>
    <DeparturePicker bind:day={draft.day} bind:time={draft.time} />
  </div>
  {#snippet actions()}
    <button class="primary grow large">
      {t(draft.replaced ? 'rides.saveChange' : 'rides.book')}
    </button>
  {/snippet}
</Form>

<style>
  h1 {
    overflow-wrap: anywhere;
  }

  .parts {
    display: grid;
    gap: 1rem 1.5rem;
  }

  @media (orientation: landscape) {
    .parts {
      grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
    }
  }
</style>
