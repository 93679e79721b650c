<!-- Offers a takeover to a standby, or to a former host whose successor is gone. -->
<script lang="ts">
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import { t } from '../../../ui/messages';
  import BecomeHost from './BecomeHost.svelte';
  import Panel from '../../Panel.svelte';

  const { live } = useFoyer();
  const connection = $derived(live.get('connection'));
  const situation = $derived.by(() => {
    if (live.session?.superseded) return 'superseded';
    if (connection?.state !== 'online') return 'offline';
    return connection.standIn ? 'lost' : 'ready';
  });
  const effects = ['host', 'follow', 'returns', 'secrets'] as const;
</script>

<Panel>
  <div class="row">
    <div class="grow stack tight">
      <h3>{t(`settings.standby.${situation}.title`)}</h3>
      <p class="soft small">{t(`settings.standby.${situation}.hint`)}</p>
    </div>
    <BecomeHost
      primary={situation === 'lost'}
      title={t('settings.standby.takeOver')}
      effects={effects.map((effect) => t(`settings.standby.effect.${effect}`))}
      confirm={t('settings.standby.confirm')}
      asksPin
      onconfirm={(input) => call('event.takeOver', input)}
    >
      {t('settings.standby.takeOver')}
    </BecomeHost>
  </div>
</Panel>
