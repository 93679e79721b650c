<script lang="ts">
  import type { Choice } from '#shared/settings/settings';
  import EventFields from '../setup/EventFields.svelte';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Form from '../ui/Form.svelte';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { saveChoice } from './saveChoice';
  import { text as all } from './text';

  const text = all.event;
  const { live, toasts } = useFoyer();
  let details = $state({ ...live.settings.event });
  const toggle = (choice: Choice): Promise<unknown> => toasts.attempt(saveChoice(choice, toasts));
</script>

<Panel>
  <Form onsubmit={() => saveChoice({ section: 'event', value: details }, toasts)}>
    <EventFields bind:details />
    {#snippet actions()}<button class="primary">{common.save}</button>{/snippet}
  </Form>
</Panel>
<Panel title={text.publicScreens}>
  <Check
    label={text.walkIns}
    checked={live.settings.selfService.walkIns}
    onchange={(walkIns) => toggle({ section: 'selfService', value: { walkIns } })}
  />
  <Check
    label={text.shortNames}
    hint={text.shortNamesHint}
    checked={live.settings.dashboard.shortNames}
    onchange={(shortNames) => toggle({ section: 'dashboard', value: { shortNames } })}
  />
</Panel>
