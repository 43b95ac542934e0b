import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Connection, Scene } from './scene.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** By its centre. */
export interface Box extends Size, Point {}

export interface Line {
  readonly connection: Connection;
  readonly points: readonly Point[];
  readonly label: Box;
}

export interface Arrangement extends Size {
  readonly boxes: ReadonlyMap<string, Box>;
  readonly lines: readonly Line[];
}

export interface Sizes {
  entity(name: string): Size;
  label(connection: Connection): Size;
}

const MARGIN = 20;
const GAP = 16;

/** Up to this many lines, a diagram is also tried from top to bottom. */
const FEW_LINES = 14;
/** An entity with more lines than this on one side grows, so that they need not meet in one point. */
const FAN = 4;

/** In the direction that shows the scene largest in `frame`. */
export function arrange(scene: Scene, sizes: Sizes, frame: Size): Arrangement {
  const across = (each: Scene): Arrangement => straightened(runLayout(each, withTallHubs(each, sizes), 'LR', frame));
  if (scene.connections.length > FEW_LINES) return across(scene);

  // The layout is a heuristic that depends on the order of its input. Of several tries, the shorter lines cross less.
  const { connections } = scene;
  const tries = [0, 1, 2, 3].map((quarter) => {
    const start = Math.floor((connections.length * quarter) / 4);
    return { ...scene, connections: [...connections.slice(start), ...connections.slice(0, start)] };
  });
  const tidier = (run: (each: Scene) => Arrangement): Arrangement =>
    tries.map(run).reduce((a, b) => (inkOf(b) < inkOf(a) ? b : a));
  const [wide, tall] = [tidier(across), tidier((each) => runLayout(each, sizes, 'TB', frame))];
  const scale = ({ width, height }: Size): number => Math.min(1, frame.width / width, frame.height / height);
  return scale(tall) > scale(wide) ? tall : wide;
}

function inkOf({ lines }: Arrangement): number {
  const distance = (a: Point, b = a): number => Math.hypot(a.x - b.x, a.y - b.y);
  return lines
    .flatMap(({ points }) => points.map((point, index) => distance(point, points[index + 1])))
    .reduce((a, b) => a + b, 0);
}

function withTallHubs({ connections }: Scene, sizes: Sizes): Sizes {
  const entity = (name: string): Size => {
    const ends = (['from', 'to'] as const).map((end) => connections.filter((connection) => connection[end] === name));
    const lines = Math.max(...ends.map((side) => side.filter(({ from, to }) => from !== to).length));
    // The centre of a star has room for its lines to run level.
    const isCentre = ends.flat().length >= connections.length;
    const height = lines * (isCentre ? 52 : 7);
    const size = sizes.entity(name);
    return lines > FAN ? { ...size, height: Math.max(size.height, height) } : size;
  };
  return { ...sizes, entity };
}

function runLayout({ entities, connections }: Scene, sizes: Sizes, rankdir: 'LR' | 'TB', frame: Size): Arrangement {
  const linked = new Set(connections.flatMap(({ from, to }) => [from, to]));
  // Numbers for ids, since the library keeps them as the keys of plain objects, and an entity may be called `constructor`.
  const ids = new Map([...linked].map((name, index) => [name, String(index)]));
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  // Many lines need a wide gap between the columns to be told apart.
  const gap = Math.min(320, 80 + connections.length);
  const spacing =
    rankdir === 'LR' ? { nodesep: GAP, edgesep: 8, ranksep: gap } : { nodesep: 48, edgesep: 28, ranksep: 50 };
  graph.setGraph({ rankdir, ...spacing, marginx: MARGIN, marginy: MARGIN });
  const nodes = [...ids].map(([name, id]): [string, NodeLabel] => {
    const node = { ...sizes.entity(name) };
    graph.setNode(id, node);
    return [name, node];
  });
  const edges = connections.map((connection, index): [Connection, EdgeLabel] => {
    const edge: EdgeLabel = { ...sizes.label(connection), labelpos: 'c' };
    graph.setEdge(ids.get(connection.from) ?? '', ids.get(connection.to) ?? '', edge, String(index));
    return [connection, edge];
  });
  if (nodes.length > 0) layout(graph);

  const { width = 0, height = MARGIN } = graph.graph();
  const loose = entities.filter((name) => !linked.has(name));
  const boxes = new Map([
    ...nodes.map(([name, node]) => [name, boxOf(node)] as const),
    ...shelve(loose, sizes, height, Math.max(width, frame.width)),
  ]);
  const extent = (edge: (box: Box) => number): number => Math.max(...[...boxes.values()].map(edge)) + MARGIN;
  return {
    boxes,
    lines: edges.map(([connection, edge]) => {
      const [label, own] = [boxOf(edge), connection.from === connection.to && boxes.get(connection.from)];
      return { connection, label, points: own ? loop(own, label, rankdir) : (edge.points ?? []) };
    }),
    width: Math.max(
      width,
      extent((box) => box.x + box.width / 2),
    ),
    height: Math.max(
      height,
      extent((box) => box.y + box.height / 2),
    ),
  };
}

function boxOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Box>): Box {
  return { x, y, width, height };
}

/** The layout makes room for the label of a relation to the entity itself, but gives no line that reaches the entity. */
function loop({ x, y, width, height }: Box, label: Box, rankdir: 'LR' | 'TB'): Point[] {
  const [bottom, right] = [y + height / 2, x + width / 2];
  const [below, beside] = [Math.max(label.y, bottom + 20), Math.max(label.x - label.width / 2, right + 20)];
  const corners: [number, number][] =
    rankdir === 'LR'
      ? [
          [x - 12, bottom],
          [x - 12, below],
          [x + 12, below],
          [x + 12, bottom],
        ]
      : [
          [right, y - 9],
          [beside, y - 9],
          [beside, y + 9],
          [right, y + 9],
        ];
  return corners.map(([left, top]) => ({ x: left, y: top }));
}

/** Entities with no relation stand in rows below the rest. The layout would put them all into one rank. */
function shelve(names: readonly string[], sizes: Sizes, top: number, right: number): (readonly [string, Box])[] {
  let [x, y] = [MARGIN, top];
  return names.map((name) => {
    const { width, height } = sizes.entity(name);
    if (x > MARGIN && x + width > right - MARGIN) [x, y] = [MARGIN, y + height + GAP];
    x += width + GAP;
    return [name, { x: x - GAP - width / 2, y: y + height / 2, width, height }];
  });
}

/** The layout gives a line one point in each column. Running level through the whole column keeps it off its neighbours. */
function straightened(arrangement: Arrangement): Arrangement {
  const { boxes, lines } = arrangement;
  const widths = new Map<number, number>();
  for (const { x, width } of [...boxes.values(), ...lines.map(({ label }) => label)]) {
    widths.set(Math.round(x), Math.max(width, widths.get(Math.round(x)) ?? 0));
  }
  const halfColumn = (x: number): number => (widths.get(Math.round(x)) ?? 0) / 2;
  const port = (box: Box, towards: Point): Point[] => {
    const side = Math.sign(towards.x - box.x);
    const reach = box.height / 2 - 8;
    const y = box.y + Math.max(-reach, Math.min(reach, towards.y - box.y));
    return [box.width / 2, Math.max(box.width / 2 + 20, halfColumn(box.x))].map((offset) => ({
      x: box.x + side * offset,
      y,
    }));
  };
  const levelled = lines.map((line) => {
    const [from, to] = [boxes.get(line.connection.from), boxes.get(line.connection.to)];
    const inner = line.points.slice(1, -1);
    const [first, last] = [inner[0], inner.at(-1)];
    if (!from || !to || from === to || !first || !last) return line;
    const sides = to.x > from.x ? [-1, 1] : [1, -1];
    const level = inner.flatMap(({ x, y }) => sides.map((side) => ({ x: x + side * halfColumn(x), y })));
    return { ...line, points: [...port(from, first), ...level, ...port(to, last).toReversed()] };
  });
  return { ...arrangement, lines: levelled };
}
