import { sizeOf, type BadgeDesign, type Millimetres } from './badgeDesign';
import type { LabelSetup, Rotation } from './labelSetup';

interface Area extends Millimetres {
  left: number;
  top: number;
}

/** As the printer names it: the width is across the print head, and often the longer side. */
export interface Paper extends Millimetres {
  /** The driver's name for it. A custom size has none. */
  name?: string;
  /** Where the printer can print, if not everywhere. */
  printable?: Area;
}

/** The paper that a printer knows of. */
export interface PaperChoice {
  papers: Paper[];
  defaultPaper?: Paper;
  /** The largest custom size, and the margins of any. Undefined where there are no custom sizes. */
  custom?: Millimetres & { margins: Record<'left' | 'top' | 'right' | 'bottom', number> };
}

/** Where a badge goes on its paper. */
export interface Placement {
  paper: Paper;
  rotation: Rotation;
  scale: number;
  /** The badge's middle, from the paper's top left corner. */
  centre: { x: number; y: number };
  offset: LabelSetup['offset'];
}

const noMargins = { left: 0, top: 0, right: 0, bottom: 0 };

/** For a printer of which nothing is known. */
export const anyPaper: PaperChoice = {
  papers: [],
  custom: { width: Infinity, height: Infinity, margins: noMargins },
};

/** Drivers give sizes in points, and round them. */
const toleranceMm = 2;
/** So much of each edge of a badge holds nothing that matters. */
const spareEdgeMm = 2;

/** These rolls are as wide as the badge is high, so it lies along them. */
const alongTheRoll: BadgeDesign['size'][] = ['roll-62x100', 'roll-54x101'];

const turned = ({ width, height }: Millimetres, rotation: Rotation): Millimetres =>
  rotation % 180 === 0 ? { width, height } : { width: height, height: width };

const isSameSize = (a: Millimetres, b: Millimetres): boolean =>
  Math.abs(a.width - b.width) <= toleranceMm && Math.abs(a.height - b.height) <= toleranceMm;

const holds = (outer: Millimetres, inner: Millimetres): boolean =>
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
  if (!custom || !holds(custom, size)) return undefined;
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
 * The paper that is set, else one of the badge's size, else a custom one, else what is set after all.
 * A roll's width is known, so a custom size that way round is better than a named one turned.
 */
function choosePaper(
  design: BadgeDesign,
  turns: Rotation[],
  choice: PaperChoice,
): [Paper, Rotation] {
  const badge = sizeOf(design);
  const { papers, defaultPaper } = choice;
  const asSet = (size: Millimetres): Paper | undefined =>
    defaultPaper && isSameSize(defaultPaper, size) ? defaultPaper : undefined;
  const named = (size: Millimetres): Paper | undefined =>
    papers.find((paper) => isSameSize(paper, size));
  const custom = (size: Millimetres): Paper | undefined => customPaper(size, choice);
  const ways = design.size.startsWith('roll-')
    ? [asSet, (size: Millimetres) => named(size) ?? custom(size)]
    : [asSet, named, custom];
  for (const way of ways) {
    for (const rotation of turns) {
      const paper = way(turned(badge, rotation));
      if (paper) return [paper, rotation];
    }
  }
  const paper = defaultPaper ?? papers[0] ?? turned(badge, turns[0] ?? 0);
  const largest = (rotation: Rotation): number => scaleOn(paper, turned(badge, rotation));
  return [paper, turns.toSorted((a, b) => largest(b) - largest(a))[0] ?? 0];
}

export function placeOnPaper(
  design: BadgeDesign,
  choice: PaperChoice,
  setup: LabelSetup,
): Placement {
  const badge = sizeOf(design);
  const byItself: Rotation[] = alongTheRoll.includes(design.size) ? [90, 0] : [0, 90];
  const [paper, rotation] = choosePaper(
    design,
    setup.rotation === null ? byItself : [setup.rotation],
    choice,
  );
  const size = turned(badge, rotation);
  const scale = scaleOn(paper, size);
  const area = areaOf(paper);
  // On a sheet it goes to the top, and on a label into the middle.
  const height = area.height > 1.5 * size.height ? size.height : area.height;
  const centre = { x: area.left + area.width / 2, y: area.top + height / 2 };
  return { paper, rotation, scale, centre, offset: setup.offset };
}
