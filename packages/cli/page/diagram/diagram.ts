import { button, fill, html } from '../dom.ts';
import type { View } from '../view.ts';
import { draw, type Drawing } from './draw.ts';
import { sceneOf, type Scope, SCOPES } from './scene.ts';

/** A larger model opens on one entity's neighbours. */
const WHOLE_UP_TO = 15;
/** Text stays legible down to this scale. A diagram that does not fit then is scrolled. */
const LEGIBLE = 0.85;
const ZOOM_STEP = 1.3;

const KEY = [
  ['arrow', 'from the owning side'],
  ['eager', 'eager'],
  ['lazy', 'lazy'],
  ['dot', 'deleted with the other end'],
  ['hollow', 'extends'],
  ['italic', 'inverse side'],
] as const;

export class Diagram {
  readonly element: HTMLElement;
  readonly #view: View;
  readonly #canvas = html('div', {
    class: 'canvas',
    tabindex: 0,
    role: 'group',
    'aria-label': 'Entity diagram. Arrow keys scroll it; plus, minus and 0 zoom.',
  });
  #scope: Scope;
  #entity = '';
  #scale = 1;
  #drawing?: Drawing;
  /** The one layout that takes long, and is the same for every entity. */
  #whole?: Drawing;

  constructor(view: View) {
    this.#view = view;
    this.#scope = view.graph.nodes.size <= WHOLE_UP_TO ? 'all' : 'near';
    const zooms = [
      ['-', '−', 'Zoom out', () => this.#zoom(this.#scale / ZOOM_STEP)],
      ['+', '+', 'Zoom in', () => this.#zoom(this.#scale * ZOOM_STEP)],
      ['0', 'Fit', 'Fit the whole diagram', () => this.#zoom(this.#fitting())],
    ] as const;
    this.#canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (!ctrlKey && !metaKey) zooms.find(([shortcut]) => shortcut === key)?.[3]();
    });
    this.#canvas.addEventListener('pointermove', ({ buttons, pointerType, movementX, movementY }) => {
      if (buttons === 1 && pointerType === 'mouse') this.#canvas.scrollBy(-movementX, -movementY);
    });
    this.element = html(
      'div',
      { class: 'card diagram' },
      html(
        'div',
        { class: 'toolbar' },
        this.#scopes(),
        html(
          'div',
          { class: 'zoom' },
          zooms.map(([, label, title, act]) => button({ 'aria-label': title, title }, label, act)),
        ),
      ),
      this.#canvas,
      html(
        'p',
        { class: 'key' },
        KEY.map(([kind, text]) => html('span', {}, html('i', { class: `sample ${kind}` }), text)),
      ),
    );
  }

  show(entity: string): void {
    const frame = { width: this.#canvas.offsetWidth, height: this.#canvas.offsetHeight };
    const fresh = (): Drawing => draw(this.#view, sceneOf(this.#view.graph, this.#scope, entity), frame);
    const drawing = this.#scope === 'all' ? (this.#whole ??= fresh()) : fresh();
    this.#entity = entity;
    if (drawing !== this.#drawing) {
      this.#drawing = drawing;
      fill(this.#canvas, drawing.element);
      this.#zoom(Math.max(LEGIBLE, this.#fitting()));
    }
    drawing.mark(entity);
    const box = drawing.boxes.get(entity);
    if (box) this.#centre(box.x, box.y);
  }

  focus(): void {
    this.#canvas.focus({ preventScroll: true });
  }

  #scopes(): HTMLElement {
    const options = Object.entries(SCOPES).map(([scope, title]) => {
      const input = html('input', { type: 'radio', name: 'scope', checked: scope === this.#scope });
      input.addEventListener('change', () => {
        this.#scope = scope as Scope;
        this.show(this.#entity);
      });
      return html('label', {}, input, title);
    });
    return html('div', { class: 'scopes', role: 'radiogroup', 'aria-label': 'What the diagram shows' }, options);
  }

  #fitting(): number {
    const { width = 1, height = 1 } = this.#drawing ?? {};
    return Math.min(1.15, (this.#canvas.offsetWidth - 2) / width, (this.#canvas.offsetHeight - 2) / height);
  }

  /** Keeps what is in the middle there. */
  #zoom(scale: number): void {
    if (!this.#drawing) return;
    const { element, width, height } = this.#drawing;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#canvas;
    const x = (scrollLeft + Math.min(clientWidth, width * this.#scale) / 2) / this.#scale;
    const y = (scrollTop + Math.min(clientHeight, height * this.#scale) / 2) / this.#scale;
    this.#scale = Math.min(3, Math.max(Math.min(this.#fitting(), LEGIBLE), scale));
    element.setAttribute('width', String(width * this.#scale));
    element.setAttribute('height', String(height * this.#scale));
    this.#centre(x, y);
  }

  #centre(x: number, y: number): void {
    const { clientWidth, clientHeight } = this.#canvas;
    this.#canvas.scrollTo(x * this.#scale - clientWidth / 2, y * this.#scale - clientHeight / 2);
  }
}
