import type { Point } from '@dagrejs/dagre';
import { type GraphEdge, isCollection, subjectOf } from '../../src/compare/graph.ts';
import { html, svg } from '../dom.ts';
import type { View } from '../view.ts';
import { arrange, type Arrangement, type Box, type Line, type Size } from './arrange.ts';
import type { Connection, Scene } from './scene.ts';

export interface Drawing extends Arrangement {
  readonly element: SVGSVGElement;
  /** Picks out an entity and its lines, and returns its link. */
  mark(entity: string): SVGElement | undefined;
}

type Word = readonly [text: string, kind: 'side' | 'inverse' | 'eager' | 'removes' | 'cascades'];

/** Past this many lines, labels would spread the diagram beyond use. Each line keeps its tooltip. */
const MOST_LABELS = 120;
const LINE_HEIGHT = 15;
const BEND = 22;
const ruler = html('canvas').getContext('2d');

function widthOf(text: string, font: string): number {
  if (!ruler) return text.length * 8;
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

export function draw(view: View, scene: Scene, frame: Size): Drawing {
  const isLabelled = scene.connections.length <= MOST_LABELS;
  const labelSize = ({ sides }: Connection): Size => {
    const widths = sides.map((side) =>
      widthOf(
        wordsOf(side)
          .map(([text]) => text)
          .join(' '),
        '600 11px',
      ),
    );
    return isLabelled && sides.length > 0
      ? { width: Math.max(...widths) + 8, height: sides.length * LINE_HEIGHT + 4 }
      : { width: 0, height: 0 };
  };
  const entitySize = (name: string): Size => ({ width: widthOf(name, '600 13px') + 26, height: 36 });
  const arrangement = arrange(scene, { entity: entitySize, label: labelSize }, frame);
  const lines = arrangement.lines.map((line) => [line.connection, drawLine(line)] as const);
  const boxes = new Map([...arrangement.boxes].map(([name, box]) => [name, drawBox(view, name, box)]));
  const viewBox = `0 0 ${arrangement.width} ${arrangement.height}`;
  const element = svg(
    'svg',
    { viewBox, class: isLabelled ? 'labelled' : 'dense' },
    markers(),
    lines.map(([, line]) => line),
    arrangement.lines.map(({ connection, label }) => label.width > 0 && drawLabel(connection.sides, label)),
    [...boxes.values()],
  );
  const mark = (entity: string): SVGElement | undefined => {
    for (const [name, box] of boxes) box.classList.toggle('chosen', name === entity);
    for (const [{ from, to }, line] of lines) line.classList.toggle('chosen', from === entity || to === entity);
    return boxes.get(entity);
  };
  return { ...arrangement, element, mark };
}

function wordsOf(side: GraphEdge): Word[] {
  const { cascade, eager, orphanRemoval, link, path } = side;
  const words: Word[] = [[`${path}${isCollection(side) ? '[]' : ''}`, link === 'mappedBy' ? 'inverse' : 'side']];
  if (eager) words.push(['eager', 'eager']);
  if (cascade.length === 5) words.push(['ALL', 'removes']);
  else words.push(...cascade.map((type): Word => [type.toUpperCase(), type === 'remove' ? 'removes' : 'cascades']));
  if (orphanRemoval) words.push(['orphans', 'removes']);
  return words;
}

function drawBox(view: View, name: string, { x, y, width, height }: Box): SVGElement {
  return svg(
    'a',
    // The list beside the diagram is the keyboard's way in, and spares it hundreds of stops.
    {
      href: view.addressOf(name),
      class: view.graph.nodes.get(name)?.abstract ? 'entity abstract' : 'entity',
      tabindex: -1,
    },
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: 7 }),
    svg('text', { x, y }, name),
  );
}

function drawLine({ connection: { from, to, sides }, points }: Line): SVGElement {
  const [owning, ...inverses] = sides;
  const removes = (side: GraphEdge): boolean => side.cascade.includes('remove');
  const kind = !owning ? 'extends' : sides.some(({ eager }) => eager) ? 'eager' : 'lazy';
  const told = sides.map((side) =>
    [
      subjectOf(side),
      side === owning ? '(owning)' : '(mappedBy)',
      ...wordsOf(side)
        .slice(1)
        .map(([text]) => text),
    ].join(' '),
  );
  return svg(
    'g',
    { class: `connection ${kind}` },
    svg('title', {}, owning ? told.join('\n') : `${from} extends ${to}`),
    svg('path', {
      d: curve(points),
      'marker-end': `url(#${owning && removes(owning) ? 'end-removed' : `end-${kind}`})`,
      'marker-start': inverses.some(removes) && 'url(#start-removed)',
    }),
  );
}

function drawLabel(sides: readonly GraphEdge[], { x, y, width, height }: Box): SVGElement {
  return svg(
    'g',
    { class: 'label' },
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: 4 }),
    sides.map((side, row) =>
      svg(
        'text',
        { x, y: y + (row - (sides.length - 1) / 2) * LINE_HEIGHT },
        wordsOf(side).map(([text, kind], index) => svg('tspan', { class: kind }, index > 0 && ' ', text)),
      ),
    ),
  );
}

/** Rounds each bend of the layout's polyline. */
function curve(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  const near = (bend: Point, other: Point): string => {
    const share = Math.min(0.5, BEND / (Math.hypot(other.x - bend.x, other.y - bend.y) || 1));
    return at({ x: bend.x + (other.x - bend.x) * share, y: bend.y + (other.y - bend.y) * share });
  };
  return points
    .map((point, index) => {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (!before) return `M${at(point)}`;
      return after ? `L${near(point, before)}Q${at(point)} ${near(point, after)}` : `L${at(point)}`;
    })
    .join('');
}

function markers(): SVGElement {
  const marker = (id: string, refX: number, ...shapes: readonly (readonly [d: string, kind: string])[]): SVGElement =>
    svg(
      'marker',
      {
        id,
        viewBox: '0 0 26 14',
        refX,
        refY: 7,
        markerWidth: 26,
        markerHeight: 14,
        markerUnits: 'userSpaceOnUse',
        orient: 'auto',
      },
      shapes.map(([d, kind]) => svg('path', { d, class: `head ${kind}` })),
    );
  const [arrow, dot] = ['M16,2.5L25,7L16,11.5Z', 'M3,7a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0'];
  return svg(
    'defs',
    {},
    marker('end-lazy', 25, [arrow, 'lazy']),
    marker('end-eager', 25, [arrow, 'eager']),
    marker('end-extends', 25, ['M14,1L25,7L14,13Z', 'extends']),
    marker('end-removed', 25, [arrow, 'removes'], [dot, 'removes']),
    marker('start-removed', 1, [dot, 'removes']),
  );
}
