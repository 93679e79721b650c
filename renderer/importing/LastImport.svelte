<script lang="ts">
  import type { ImportUndo } from '#shared/imports/importReport';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import TwoTapButton from '../ui/TwoTapButton.svelte';

  const { live, toasts, importer } = useFoyer();

  /** The arguments only make Svelte call this again when they change. Null if the hub is unreachable. */
  const fetchLastImport = (..._changes: unknown[]): Promise<ImportUndo | null> =>
    call('import.last').catch(() => null);

  async function undo({ importedAt }: ImportUndo): Promise<void> {
    await toasts.attempt(call('import.undo', { importedAt }), ({ removed, restored, kept }) =>
      t('importing.undone', { removed, restored, kept }),
    );
    importer.changes++;
  }
</script>

{#await importer.isApplying ? null : fetchLastImport(importer.changes) then last}
  {#if last}
    {@const { removed, restored, kept } = last}
    {@const when = live.format.when(last.importedAt, live.now)}
    <div class="last row">
      <div class="grow">
        <strong>
          {last.removedGroup
            ? t('groups.lastRemoved', { name: last.removedGroup, when })
            : t('importing.last', { when })}
        </strong>
        {#if !last.removedGroup}<p class="soft small">
            {t('importing.undoHint', { removed, restored, kept })}
          </p>{/if}
      </div>
      <TwoTapButton
        label={t(last.removedGroup ? 'groups.putBack' : 'importing.undo')}
        sure={t('importing.undoSure')}
        onconfirm={() => undo(last)}
      />
    </div>
  {/if}
{/await}

<style>
  .last {
    padding-top: 0.875rem;
    border-top: 1px solid var(--line);
  }
</style>
