<!-- The next steps for a desk that became the host from a backup. Restoring reopens the event, so this sits outside EventScreen. -->
<script lang="ts">
  import type { AppState } from '#shared/screens/appState';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { app }: { app: AppState } = $props();
  const { live } = useFoyer();
  let joinedFolders: string[] = [];
  let lastId: string | undefined;
  let newHostId = $state<string>();

  // Detects a change between two states: a folder that had joined an event reopens as its host.
  $effect(() => {
    const { session, events } = app;
    const isReopened = session?.id !== lastId;
    lastId = session?.id;
    if (isReopened && session?.hosting && joinedFolders.includes(session.folder))
      newHostId = session.id;
    if (session?.sharing) newHostId = undefined;
    joinedFolders = (session ? [session] : events).flatMap(({ hosting, folder }) =>
      hosting ? [] : folder,
    );
  });
</script>

{#if app.session && app.session.id === newHostId && live.isStaff}
  <div>
    <Notice tone="good">
      <strong>{t('app.nowHosting')}</strong>
      {t('app.nowHostingHint')}
      {#snippet action()}
        <button onclick={() => (newHostId = undefined)}>{t('common.dismiss')}</button>
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  div {
    padding: 0.5rem 1rem;
  }
</style>
