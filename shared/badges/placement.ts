import { sizeOf, type Millimetres, type Sized } from './badgeDesign';
import type { LabelSetup, Rotation } from './labelSetup';

interface Area extends Millimetres {
  left: number;
  top: number;
}

/** A paper size as the driver gives it: the width runs across the print head, and may be the longer side. */
export interface Paper extends Millimetres {
  /** The driver's name for it. A custom size has none. */
  name?: string;
  /** Where the printer can print, if not everywhere. */
  printable?: Area;
}

export interface PaperChoice {
  papers: Paper[];
  defaultPaper?: Paper;
  /** The maximum size and the margins of custom paper. Undefined if the printer takes no custom sizes. */
  custom?: Millimetres & { margins: Record<'left' | 'top' | 'right' | 'bottom', number> };
}

export interface Placement {
  paper: Paper;
  rotation: Rotation;
  scale: number;
  /** The badge's middle, from the paper's top left corner. */
  centre: { x: number; y: number };
  offset: LabelSetup['offset'];
}

const noMargins = { left: 0, top: 0, right: 0, bottom: 0 };

export const anyPaper: PaperChoice = {
  papers: [],
  custom: { width: Infinity, height: Infinity, margins: noMargins },
};

/** Drivers give sizes in points, and round them. */
const toleranceMm = 2;
/** This much of each edge of a badge is blank, and may be clipped. */
const spareEdgeMm = 2;

/** These rolls are as wide as the badge is high, so the badge is printed rotated. */
const alongTheRoll: Sized['size'][] = ['roll-62x100', 'roll-54x101'];

const rotated = ({ width, height }: Millimetres, rotation: Rotation): Millimetres =>
  rotation % 180 === 0 ? { width, height } : { width: height, height: width };

const isSameSize = (a: Millimetres, b: Millimetres): boolean =>
  Math.abs(a.width - b.width) <= toleranceMm && Math.abs(a.height - b.height) <= toleranceMm;

const fitsAround = (outer: Millimetres, inner: Millimetres): boolean =>
  inner.width <= outer.width + toleranceMm && inner.height <= outer.height + toleranceMm;

const areaOf = (paper: Paper): Area => paper.printable ?? { ...paper, left: 0, top: 0 };

function scaleOn(paper: Paper, size: Millimetres): number {
  const { width, height } = areaOf(paper);
  return Math.min(
    1,
    (width + 2 * spareEdgeMm) / size.width,
    (height + 2 * spareEdgeMm) / size.height,
  );
}

function customPaper(size: Millimetres, { custom }: PaperChoice): Paper | undefined {
  if (!custom || !fitsAround(custom, size)) return undefined;
  const [width, height] = [
    Math.min(size.width, custom.width),
    Math.min(size.height, custom.height),
  ];
  const { left, top, right, bottom } = custom.margins;
  return {
    width,
    height,
    printable: { left, top, width: width - left - right, height: height - top - bottom },
  };
}

/**
 * Prefers the default paper if it has the badge's size, then a named paper of that size, then a custom size,
 * and falls back to the default paper. On a roll, the right rotation matters more than a named size.
 */
function choosePaper(design: Sized, rotations: Rotation[], choice: PaperChoice): [Paper, Rotation] {
  const badge = sizeOf(design);
  const { papers, defaultPaper } = choice;
  const ifDefault = (size: Millimetres): Paper | undefined =>
    defaultPaper && isSameSize(defaultPaper, size) ? defaultPaper : undefined;
  const named = (size: Millimetres): Paper | undefined =>
    papers.find((paper) => isSameSize(paper, size));
  const custom = (size: Millimetres): Paper | undefined => customPaper(size, choice);
  const finders = design.size.startsWith('roll-')
    ? [ifDefault, (size: Millimetres) => named(size) ?? custom(size)]
    : [ifDefault, named, custom];
  for (const find of finders) {
    for (const rotation of rotations) {
      const paper = find(rotated(badge, rotation));
      if (paper) return [paper, rotation];
    }
  }
  const paper = defaultPaper ?? papers[0] ?? rotated(badge, rotations[0] ?? 0);
  const scaleAt = (rotation: Rotation): number => scaleOn(paper, rotated(badge, rotation));
  return [paper, rotations.toSorted((a, b) => scaleAt(b) - scaleAt(a))[0] ?? 0];
}

export function placeOnPaper(design: Sized, choice: PaperChoice, setup: LabelSetup): Placement {
  const badge = sizeOf(design);
  const automatic: Rotation[] = alongTheRoll.includes(design.size) ? [90, 0] : [0, 90];
  const [paper, rotation] = choosePaper(
    design,
    setup.rotation === null ? automatic : [setup.rotation],
    choice,
  );
  const size = rotated(badge, rotation);
  const scale = scaleOn(paper, size);
  const area = areaOf(paper);
  // The badge goes at the top of a large sheet, and in the middle of a label.
  const height = area.height > 1.5 * size.height ? size.height : area.height;
  const centre = { x: area.left + area.width / 2, y: area.top + height / 2 };
  return { paper, rotation, scale, centre, offset: setup.offset };
}
