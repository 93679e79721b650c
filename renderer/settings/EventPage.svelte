<script lang="ts">
  import type { Choice } from '#shared/settings/settings';
  import EventFields from '../setup/EventFields.svelte';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import Panel from './Panel.svelte';
  import { saveChoice } from './saveChoice';

  const { live, toasts } = useFoyer();
  let details = $state({ ...live.settings.event });
  const toggle = (choice: Choice): Promise<unknown> => toasts.attempt(saveChoice(choice, toasts));
</script>

<Panel>
  <Form onsubmit={() => saveChoice({ section: 'event', value: details }, toasts)}>
    <EventFields bind:details />
    {#snippet actions()}<button class="primary">{t('common.save')}</button>{/snippet}
  </Form>
</Panel>
<Panel title={t('settings.event.publicScreens')}>
  <Check
    label={t('settings.event.walkIns')}
    checked={live.settings.selfService.walkIns}
    onchange={(walkIns) => toggle({ section: 'selfService', value: { walkIns } })}
  />
  <Check
    label={t('settings.event.shortNames')}
    hint={t('settings.event.shortNamesHint')}
    checked={live.settings.dashboard.shortNames}
    onchange={(shortNames) => toggle({ section: 'dashboard', value: { shortNames } })}
  />
</Panel>
