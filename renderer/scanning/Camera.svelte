<script lang="ts">
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { watchCamera } from './watchCamera';

  type Failure = 'none' | 'denied' | 'busy';

  /** With `onpick`, it offers a choice of camera where there is one. */
  const { onpick }: { onpick?: (deviceId: string) => void } = $props();
  const { live, scanner } = useFoyer();
  const deviceId = $derived(live.preferences.camera.deviceId);
  let cameras = $state.raw<MediaDeviceInfo[]>([]);
  let inUse = $state<string>();
  let failure = $state<Failure | null>(null);
  /** Goes up when a camera is plugged in or out, which restarts the video. */
  let deviceChanges = $state(0);

  const failures: Record<string, Failure> = { NotFoundError: 'none', NotAllowedError: 'denied' };

  async function open(): Promise<MediaStream> {
    const size = { width: { ideal: 1280 } };
    const request = (video: MediaTrackConstraints): Promise<MediaStream> =>
      navigator.mediaDevices.getUserMedia({ video });
    // The chosen camera may have been unplugged, so any other is the fallback.
    const stream = await (deviceId
      ? request({ ...size, deviceId: { exact: deviceId } }).catch(() => request(size))
      : request(size));
    cameras = (await navigator.mediaDevices.enumerateDevices()).filter(
      ({ kind }) => kind === 'videoinput',
    );
    inUse = stream.getVideoTracks()[0]?.getSettings().deviceId;
    return stream;
  }

  function showCamera(video: HTMLVideoElement): () => void {
    const opening = open().then(
      (stream) => {
        failure = null;
        video.srcObject = stream;
        return { stream, stopWatching: watchCamera(video, (code) => scanner.report(code)) };
      },
      (error: Error) => void (failure = failures[error.name] ?? 'busy'),
    );
    const onDeviceChange = (): number => deviceChanges++;
    navigator.mediaDevices.addEventListener('devicechange', onDeviceChange);
    return () => {
      navigator.mediaDevices.removeEventListener('devicechange', onDeviceChange);
      void opening.then((opened) => {
        opened?.stopWatching();
        opened?.stream.getTracks().forEach((track) => track.stop());
      });
    };
  }
</script>

<div class="stack tight">
  {#key deviceChanges}
    <video
      autoplay
      muted
      hidden={failure !== null}
      aria-label={t('scanning.picture')}
      {@attach showCamera}
    ></video>
  {/key}
  {#if failure}
    <Notice tone="warn">{t(`scanning.${failure}`)}</Notice>
  {:else if onpick && cameras.length > 1}
    <select
      aria-label={t('scanning.camera')}
      value={inUse}
      onchange={({ currentTarget }) => onpick(currentTarget.value)}
    >
      {#each cameras as camera, index (camera.deviceId)}
        <option value={camera.deviceId}>
          {camera.label || t('scanning.unnamed', { number: index + 1 })}
        </option>
      {/each}
    </select>
  {/if}
</div>

<style>
  /* Mirrored, because people aim by it as they would in a mirror. */
  video {
    width: 100%;
    height: var(--camera-height, 8rem);
    object-fit: cover;
    scale: -1 1;
    background: #000;
    border-radius: var(--radius-large);
  }
</style>
