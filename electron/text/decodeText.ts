import iconv from 'iconv-lite';

/** The encodings that jschardet may choose from: its name for each, and the name that Foyer reports. */
const encodingNames: Record<string, string> = {
  ascii: 'utf-8',
  'utf-8': 'utf-8',
  'utf-8-sig': 'utf-8',
  'utf-16': 'utf-16',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  'utf-32': 'utf-32',
  cp1250: 'windows-1250',
  cp1251: 'windows-1251',
  cp1252: 'windows-1252',
  cp1253: 'windows-1253',
  cp1254: 'windows-1254',
  cp1255: 'windows-1255',
  cp1256: 'windows-1256',
  cp1257: 'windows-1257',
  'mac-roman': 'macintosh',
  cp850: 'cp850',
  cp932: 'shift_jis',
  gb18030: 'gb18030',
  big5hkscs: 'big5',
  cp949: 'euc-kr',
};

async function detectEncoding(bytes: Buffer): Promise<string | undefined> {
  // Loaded on first use, because its language models are large.
  const { chardet } = await import('jschardet');
  const { encoding } = chardet.detect(bytes, {
    includeEncodings: Object.keys(encodingNames),
    compatNames: false,
    // The default is 200 kB, and a long list's first accent may come later.
    maxBytes: Number.MAX_SAFE_INTEGER,
  });
  return encodingNames[encoding ?? ''];
}

/** Decodes a file in the chosen encoding, or else in the detected one. Null for a binary file. */
export async function decodeText(
  bytes: Buffer,
  chosenEncoding?: string,
): Promise<{ text: string; encoding: string } | null> {
  const encoding = chosenEncoding || (await detectEncoding(bytes));
  return encoding ? { text: iconv.decode(bytes, encoding), encoding } : null;
}
