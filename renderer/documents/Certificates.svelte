<!-- Saves the certificates that some people have earned. -->
<script lang="ts">
  import type { Selection } from '#shared/screens/selection';
  import { latestAnswer } from '../people/latestAnswer.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import SaveDocuments from './SaveDocuments.svelte';

  const { people }: { people: Selection | null } = $props();
  const { live } = useFoyer();
  const what = { kind: 'certificate' } as const;
  const counts = latestAnswer(
    () => ({ what, people }),
    () => [live.tallies, live.settings],
    (question) => call('documents.count', question),
  );
</script>

{#if counts.current}<p>{t('certificates.count', { count: counts.current.due })}</p>{/if}
{#if counts.current?.due}<SaveDocuments {what} {people} />{/if}
