import { logoLimit } from '#shared/badges/badgeDesign';

/** Any image, redrawn as a PNG that is small enough to travel to every station. */
export async function readLogo(file: File): Promise<string> {
  const image = new Image();
  image.src = await new Promise<string>((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(String(reader.result)),
      onerror: reject,
    });
    reader.readAsDataURL(file);
  });
  await image.decode();

  for (let longest = 800; ; longest *= 0.7) {
    const scale = longest / Math.max(image.width, image.height);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: Math.ceil(image.width * scale),
      height: Math.ceil(image.height * scale),
    });
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = canvas.toDataURL('image/png');
    if (png.length <= logoLimit) return png;
  }
}
