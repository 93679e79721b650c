<script lang="ts">
  import Tickets from '../../documents/Tickets.svelte';
  import WhoPicker from '../../people/WhoPicker.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
</script>

<IfHubStores feature="tickets">
  <Panel hint={t('tickets.hint')}>
    <WhoPicker>{#snippet children(people)}<Tickets {people} />{/snippet}</WhoPicker>
  </Panel>
</IfHubStores>
