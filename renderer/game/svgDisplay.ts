import { columns, rows, type BoardNode } from '#shared/game/board';
import type { Display } from '#shared/game/interfaces';

/** The board's size in SVG units: a hundred from one node to the next. */
export const boardSize = { width: columns * 100, height: rows * 100 };

const sparks = 10;

type Attributes = Record<string, string | number>;

function add(parent: Element, tag: keyof SVGElementTagNameMap, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return parent.appendChild(element);
}

const pointOf = ({ x, y }: BoardNode): [number, number] => [
  x * boardSize.width,
  y * boardSize.height,
];

function place(piece: SVGElement | undefined, node: BoardNode): void {
  if (!piece) return;
  const [x, y] = pointOf(node);
  piece.style.translate = `${x}px ${y}px`;
  piece.dataset.node = String(node.id);
}

function addBot(svg: Element): SVGElement {
  const bot = add(svg, 'g', { class: 'bot' });
  add(bot, 'path', { d: 'M-1.5-15v-7a4 4 0 1 1 3 0v7z' });
  add(bot, 'rect', { x: -18, y: -15, width: 36, height: 30, rx: 10 });
  for (const cx of [-7, 7]) add(bot, 'circle', { class: 'eye', cx, cy: -1, r: 4 });
  return bot;
}

/** A circle and a diamond, so that the players differ by more than colour. */
function addPlayer(svg: Element, id: number): SVGElement {
  const player = add(svg, 'g', { class: `player player-${id}` });
  if (id === 0) add(player, 'circle', { r: 31 });
  else
    add(player, 'rect', { x: -27, y: -27, width: 54, height: 54, rx: 7, transform: 'rotate(45)' });
  add(player, 'text', { y: 11 }).textContent = String(id + 1);
  return player;
}

function burstAt(svg: Element, bot: SVGElement, catcher: number): void {
  const burst = add(svg, 'g', { class: `burst player-${catcher}` });
  burst.style.translate = bot.style.translate;
  add(burst, 'circle', { class: 'ring', r: 34 });
  for (let spark = 0; spark < sparks; spark++)
    add(burst, 'circle', {
      class: 'spark',
      cx: 36,
      r: 6,
      transform: `rotate(${(360 * spark) / sparks})`,
    });
  const grows = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  burst.animate(
    { scale: [1, grows ? 2.6 : 1], opacity: [1, 0] },
    { duration: 480, easing: 'ease-out' },
  ).onfinish = () => burst.remove();
}

/** Draws the game as SVG. The pieces' styles and transitions are in `Arena.svelte`. */
export function createSvgDisplay(svg: SVGSVGElement): Display {
  let players: SVGElement[] = [];
  let bots: SVGElement[] = [];

  return {
    drawBoard({ nodes, ...starts }) {
      svg.replaceChildren();
      const paths = nodes.flatMap((node) =>
        [node.paths.right, node.paths.down].map((to) =>
          to ? `M${pointOf(node)}L${pointOf(to)}` : '',
        ),
      );
      add(svg, 'path', { class: 'paths', d: paths.join('') });
      add(svg, 'path', { class: 'nodes', d: nodes.map((node) => `M${pointOf(node)}h0`).join('') });
      bots = starts.bots.map(() => addBot(svg));
      players = starts.players.map((_, id) => addPlayer(svg, id));
      starts.bots.forEach((node, id) => place(bots[id], node));
      starts.players.forEach((node, id) => place(players[id], node));
    },

    movePlayer: (id, to) => place(players[id], to),

    moveBot: (id, to) => place(bots[id], to),

    removeBot(id, caughtBy) {
      const bot = bots[id];
      if (!bot) return;
      burstAt(svg, bot, caughtBy);
      bot.remove();
    },
  };
}
