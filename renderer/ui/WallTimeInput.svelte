<!-- A date and time input in the event's time zone. Its value is an instant. -->
<script lang="ts">
  import { instantOfWallTime, wallTimeOf } from '#shared/time/eventTime';
  import { useFoyer } from './context';

  let { value = $bindable(), required = false }: { value: string | null; required?: boolean } =
    $props();
  const { live } = useFoyer();
  const { timeZone } = $derived(live.settings.event);
</script>

<input
  type="datetime-local"
  {required}
  value={value && wallTimeOf(value, timeZone).slice(0, 16)}
  onblur={({ currentTarget }) => (value = instantOfWallTime(currentTarget.value, timeZone))}
  oninput={({ currentTarget }) =>
    (value = instantOfWallTime(currentTarget.value, timeZone) ?? value)}
/>
