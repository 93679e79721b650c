import { shuffled, type Random } from '../random/seededRandom';

/** In the order of the keys: 1 2 3 4, and 6 7 8 9. */
export const directions = ['left', 'up', 'down', 'right'] as const;
export type Direction = (typeof directions)[number];

export interface BoardNode {
  id: number;
  /** `x` and `y` run from 0 to 1. */
  x: number;
  y: number;
  paths: Partial<Record<Direction, BoardNode>>;
}

export const rows = 6;
export const columns = 7;

const opposite = { left: 'right', right: 'left', up: 'down', down: 'up' } as const;

export function neighboursOf(node: BoardNode): BoardNode[] {
  return directions.flatMap((direction) => node.paths[direction] ?? []);
}

function setPath(from: BoardNode, direction: Direction, to: BoardNode, isOpen: boolean): void {
  from.paths[direction] = isOpen ? to : undefined;
  to.paths[opposite[direction]] = isOpen ? from : undefined;
}

/** How many steps each reachable node is from this one, without passing a `closed` one. */
export function stepsFrom(start: BoardNode, closed: BoardNode[] = []): Map<BoardNode, number> {
  const steps = new Map([[start, 0]]);
  for (const [node, count] of steps) {
    for (const next of neighboursOf(node))
      if (!steps.has(next) && !closed.includes(next)) steps.set(next, count + 1);
  }
  return steps;
}

export function fullGrid(): BoardNode[] {
  const nodes = Array.from({ length: rows * columns }, (_, id): BoardNode => ({
    id,
    x: ((id % columns) + 0.5) / columns,
    y: (Math.floor(id / columns) + 0.5) / rows,
    paths: {},
  }));
  for (const node of nodes) {
    const right = node.id % columns < columns - 1 ? nodes[node.id + 1] : undefined;
    const below = nodes[node.id + columns];
    if (right) setPath(node, 'right', right, true);
    if (below) setPath(node, 'down', below, true);
  }
  return nodes;
}

/** A grid with paths taken out. It stays connected, and has no dead end for one player to exploit. */
export function maze(random: Random, pathsToRemove: number): BoardNode[] {
  const nodes = fullGrid();
  const paths = nodes.flatMap((node) =>
    (['right', 'down'] as const).map((direction) => ({ node, direction })),
  );
  let removed = 0;
  for (const { node, direction } of shuffled(paths, random)) {
    const other = node.paths[direction];
    if (removed === pathsToRemove) break;
    if (!other || neighboursOf(node).length <= 2 || neighboursOf(other).length <= 2) continue;
    setPath(node, direction, other, false);
    if (stepsFrom(node).size === nodes.length) removed++;
    else setPath(node, direction, other, true);
  }
  return nodes;
}
