import type { Paper, PaperChoice } from '#shared/badges/placement';

/** A printer's capabilities, as its driver reports them. */
export interface Driver {
  paper: PaperChoice;
  dpi?: number;
  hasColour: boolean;
}

const millimetresIn = (points: string | undefined): number[] =>
  (points?.match(/-?[\d.]+/g) ?? []).map((value) => (Number(value) * 25.4) / 72);

/** Reads the paper and the resolutions out of a CUPS queue's description, its PPD. */
export function parsePpd(ppd: string): Driver & { resolutions: string[] } {
  /** The lines `*Keyword option/Its title: value`, by option. */
  function entries(keyword: string): Map<string, string> {
    const line = new RegExp(String.raw`^\*${keyword}(?: +([^/:\s]+)[^:\n]*)?:\s*"?([^"\n]*)`, 'gm');
    return new Map(
      [...ppd.matchAll(line)].map(([, option = '', value = '']) => [option, value.trim()]),
    );
  }
  const valueOf = (keyword: string): string | undefined => entries(keyword).get('');

  const areas = entries('ImageableArea');
  const papers = [...entries('PaperDimension')].flatMap(([name, size]): Paper[] => {
    const [width, height] = millimetresIn(size);
    if (!width || !height) return [];
    // PostScript's origin is at the bottom left.
    const [left = 0, bottom = 0, right = width, top = height] = millimetresIn(areas.get(name));
    return [
      {
        name,
        width,
        height,
        printable: { left, top: height - top, width: right - left, height: top - bottom },
      },
    ];
  });

  const limits = entries('ParamCustomPageSize');
  const [width, height] = ['Width', 'Height'].map((side) => millimetresIn(limits.get(side)).at(-1));
  const [left = 0, bottom = 0, right = 0, top = 0] = millimetresIn(valueOf('HWMargins'));
  return {
    paper: {
      papers,
      defaultPaper: papers.find(({ name }) => name === valueOf('DefaultPageSize')),
      custom:
        width && height ? { width, height, margins: { left, top, right, bottom } } : undefined,
    },
    dpi: parseInt(valueOf('DefaultResolution') ?? '', 10) || undefined,
    hasColour: valueOf('ColorDevice') !== 'False',
    resolutions: [...entries('Resolution').keys()],
  };
}
