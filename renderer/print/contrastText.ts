import { textColourOn } from '../ui/textColourOn';

/** The picture is judged on a grid of this many cells each way. */
const cells = 96;
/** The share of the cells under a text that must suit a colour. A few specks do no harm. */
const enough = 0.98;

type Ink = 'black' | 'white' | 'plate';

function inkOn([red = 0, green = 0, blue = 0]: Uint8ClampedArray): Ink {
  const hex = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0');
  // A label printer makes a middle tone all black or all white, so neither colour is safe on one.
  const brightness = (red + 2 * green + blue) / 4;
  if (textColourOn(`#${hex}`) === '#000') return brightness > 136 ? 'black' : 'plate';
  return brightness < 120 ? 'white' : 'plate';
}

/** The ink for each cell of the picture, cropped as `object-fit: cover` crops it. */
function inksOn(picture: HTMLImageElement): Ink[] {
  const { naturalWidth, naturalHeight, offsetWidth, offsetHeight } = picture;
  const scale = Math.max(offsetWidth / naturalWidth, offsetHeight / naturalHeight);
  const width = (cells * scale * naturalWidth) / offsetWidth;
  const height = (cells * scale * naturalHeight) / offsetHeight;
  const context = new OffscreenCanvas(cells, cells).getContext('2d');
  if (!context) return [];
  Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, cells, cells);
  context.drawImage(picture, (cells - width) / 2, (cells - height) / 2, width, height);
  const { data } = context.getImageData(0, 0, cells, cells);
  return Array.from({ length: cells * cells }, (_, at) => inkOn(data.subarray(4 * at)));
}

/** Uses offsets, which stay the same when the badge is turned or scaled. */
function inkFor(text: HTMLElement, inks: Ink[], badge: HTMLElement): Ink {
  const cellsOf = (start: number, length: number, whole: number): number[] =>
    [start, start + length].map((edge) => Math.round((cells * edge) / whole));
  const [left, right] = cellsOf(text.offsetLeft, text.offsetWidth, badge.offsetWidth);
  const [top = 0, bottom = 0] = cellsOf(text.offsetTop, text.offsetHeight, badge.offsetHeight);
  const under: Ink[] = [];
  for (let row = top; row < bottom; row++)
    under.push(...inks.slice(row * cells, (row + 1) * cells).slice(left, right));
  const suits = (ink: Ink): boolean =>
    under.filter((each) => each === ink).length >= enough * under.length;
  return suits('black') ? 'black' : suits('white') ? 'white' : 'plate';
}

/**
 * Sets each `[data-ink]` to what reads best on the badge's background picture: black, white, or black on a
 * white plate. Call it once the text is fitted. All the badges have one design.
 */
export async function contrastText(root: ParentNode): Promise<void> {
  const picture = root.querySelector<HTMLImageElement>('img.background');
  await picture?.decode().catch(() => undefined);
  if (!picture?.naturalWidth || !picture.offsetWidth) return;
  const inks = inksOn(picture);
  const texts = [...root.querySelectorAll<HTMLElement>('[data-ink]')];
  // Everything is measured before anything is set, so that the page is laid out once.
  const chosen = texts.map((text) => inkFor(text, inks, picture));
  for (const [at, text] of texts.entries()) text.dataset.ink = chosen[at];
}
