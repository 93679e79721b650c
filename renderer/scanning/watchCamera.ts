import { repeatWindow } from '#shared/scanning/scan';

const pauseBetweenFrames = 100;
/** In pixels. A narrower frame blurs the bars of a PDF417 code. */
const widestFrame = 1280;

/** Reports each code that comes into view, once however long it stays. Returns a function that stops. */
export function watchCamera(video: HTMLVideoElement, onCode: (code: string) => void): () => void {
  const worker = new Worker(new URL('./barcodeWorker.ts', import.meta.url), { type: 'module' });
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const seenAt = new Map<string, number>();
  let timer = setTimeout(sendFrame);

  function sendFrame(): void {
    if (!context || video.videoWidth === 0) {
      timer = setTimeout(sendFrame, pauseBetweenFrames);
      return;
    }
    canvas.width = Math.min(widestFrame, video.videoWidth);
    canvas.height = (canvas.width * video.videoHeight) / video.videoWidth;
    context.drawImage(video, 0, 0, canvas.width, canvas.height);
    const frame = context.getImageData(0, 0, canvas.width, canvas.height);
    worker.postMessage(frame, [frame.data.buffer]);
  }

  worker.onmessage = ({ data: [code] }: MessageEvent<string[]>) => {
    timer = setTimeout(sendFrame, pauseBetweenFrames);
    const now = performance.now();
    for (const [old, at] of seenAt) if (now - at > repeatWindow) seenAt.delete(old);
    if (!code) return;
    if (!seenAt.has(code)) onCode(code);
    seenAt.set(code, now);
  };

  return () => {
    clearTimeout(timer);
    worker.terminate();
  };
}
