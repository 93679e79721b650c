<script lang="ts">
  import Flashlight from '@lucide/svelte/icons/flashlight';
  import { untrack } from 'svelte';
  import { watchCamera } from '../scanning/watchCamera';
  import { t } from '../ui/messages';

  const { oncode, isSmall }: { oncode(code: string): void; isSmall: boolean } = $props();
  let video = $state<HTMLVideoElement>();
  let track = $state.raw<MediaStreamTrack>();
  let hasFailed = $state(false);
  let hasTorch = $state(false);
  let isLit = $state(false);

  async function open(): Promise<void> {
    // A phone ends the camera's stream when it is locked, or another app takes it.
    if (!video || document.hidden || track?.readyState === 'live') return;
    try {
      const stream = await navigator.mediaDevices.getUserMedia({
        video: { facingMode: 'environment', width: { ideal: 1280 } },
      });
      video.srcObject = stream;
      [track] = stream.getVideoTracks();
      [hasFailed, isLit] = [false, false];
    } catch {
      hasFailed = true;
    }
  }

  /** One reader serves every stream, since a new one would have to be fetched from the hub. */
  function watch(element: HTMLVideoElement): () => void {
    video = element;
    const stop = watchCamera(element, (code) => oncode(code));
    void untrack(open);
    return () => {
      stop();
      track?.stop();
    };
  }

  async function toggleTorch(): Promise<void> {
    const torch = !isLit;
    await track?.applyConstraints({ advanced: [{ torch } as MediaTrackConstraintSet] }).then(
      () => (isLit = torch),
      () => (hasTorch = false),
    );
  }
</script>

<svelte:document onvisibilitychange={open} />

<div class="camera" class:small={isSmall} class:failed={hasFailed}>
  <video
    autoplay
    muted
    playsinline
    aria-label={t('scanning.picture')}
    onplaying={() => (hasTorch = Reflect.get(track?.getCapabilities?.() ?? {}, 'torch') === true)}
    {@attach watch}
  ></video>
  {#if hasFailed}
    <div class="stack tight">
      <p>{t('phone.noCamera')}</p>
      <button onclick={open}>{t('common.tryAgain')}</button>
    </div>
  {:else if hasTorch && !isSmall}
    <button
      class="torch icon"
      aria-label={t('phone.torch')}
      aria-pressed={isLit}
      onclick={toggleTorch}
    >
      <Flashlight />
    </button>
  {/if}
</div>

<style>
  .camera {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    overflow: hidden;
    background: #000;
    border-radius: var(--radius-large);
  }
  video {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .failed {
    padding: 1.5rem;
    text-align: center;
    background: var(--sunken);
  }
  .failed video,
  .small.failed {
    display: none;
  }
  .torch {
    position: absolute;
    inset-block-end: 0.75rem;
    inset-inline-end: 0.75rem;
    border-radius: 50%;
  }
  [aria-pressed='true'] {
    color: var(--on-signal-warn);
    background: var(--signal-warn);
  }
  /* Over a verdict, so that the next ticket can be aimed at. */
  .small {
    position: fixed;
    z-index: 2;
    inset: auto;
    inset-block-end: max(1rem, env(safe-area-inset-bottom));
    inset-inline-start: max(1rem, 50vw - 16rem);
    width: 6.5rem;
    height: 6.5rem;
    border: 0.15rem solid #fff;
  }
</style>
