import { backgroundLimit, logoLimit } from '#shared/badges/badgeDesign';

const forms = {
  logo: { type: 'image/png', longestSide: 800, limit: logoLimit },
  background: { type: 'image/jpeg', longestSide: 1_800, limit: backgroundLimit },
};

/** Reads an image as a data URL, scaled down until it is small enough to sync to every station. */
export async function readPicture(file: File, use: keyof typeof forms): Promise<string> {
  const { type, longestSide, limit } = forms[use];
  const image = new Image();
  image.src = await new Promise<string>((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(String(reader.result)),
      onerror: reject,
    });
    reader.readAsDataURL(file);
  });
  await image.decode();

  for (let longest = longestSide; ; longest *= 0.7) {
    const scale = longest / Math.max(image.width, image.height);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: Math.ceil(image.width * scale),
      height: Math.ceil(image.height * scale),
    });
    const context = canvas.getContext('2d');
    // JPEG has no transparency, and would turn transparent pixels black.
    if (context && type === 'image/jpeg')
      Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, canvas.width, canvas.height);
    context?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const picture = canvas.toDataURL(type, 0.9);
    if (picture.length <= limit) return picture;
  }
}
