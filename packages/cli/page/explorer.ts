import { count } from '../src/compare/words.ts';
import { Diagram } from './diagram/diagram.ts';
import { fill, html, section } from './dom.ts';
import { finding } from './findings.ts';
import { loadingCard, removingCard } from './reach.ts';
import { scrollToEntity, sourcePanes } from './sources.ts';
import type { View } from './view.ts';

/** The entity list, the diagram, and all that concerns the chosen entity. */
export class Explorer {
  readonly element: HTMLElement;
  readonly #view: View;
  readonly #list: HTMLSelectElement;
  readonly #diagram: Diagram;
  readonly #heading = html('h3', { id: 'entity-name', tabindex: -1 });
  readonly #about = html('p', { class: 'about' });
  readonly #details = html('div', { class: 'entity-details' });

  constructor(view: View) {
    const names = [...view.graph.nodes.keys()];
    this.#view = view;
    this.#diagram = new Diagram(view);
    this.#list = html(
      'select',
      { size: 12, 'aria-label': 'Entity' },
      names.map((name) => html('option', { value: name, title: name }, name)),
    );
    this.#list.addEventListener('change', () => {
      history.replaceState(null, '', view.addressOf(this.#list.value));
      this.choose(this.#list.value);
    });
    this.element = section(
      'entities',
      'Entities',
      `${count(names.length, 'entity', 'entities')} with ${count(view.graph.edges.length, 'relation attribute')}. Choose one in the list, in the diagram or by search.`,
      html('div', { class: 'entity-head' }, this.#heading, this.#about),
      html('div', { class: 'workbench' }, this.#list, this.#diagram.element),
      this.#details,
    );
  }

  /** The one with the most relations says most about the model. */
  get firstEntity(): string {
    const { graph } = this.#view;
    return [...graph.nodes.keys()].reduce((a, b) => (graph.outgoing(b).length > graph.outgoing(a).length ? b : a));
  }

  choose(name: string): void {
    const view = this.#view;
    const { table, superclass, abstract, doc } = view.graph.nodes.get(name) ?? {};
    const findings = [...view.service.warnings, ...view.service.portByHand].filter(({ subject = '' }) =>
      `${subject}.`.startsWith(`${name}.`),
    );
    this.#list.value = name;
    fill(this.#heading, name);
    fill(
      this.#about,
      abstract && html('span', {}, 'abstract'),
      table !== undefined && html('span', {}, 'table ', html('code', {}, table)),
      superclass !== undefined && html('span', {}, 'extends ', view.link(superclass)),
      doc !== undefined && html('span', { class: 'doc', title: doc }, doc),
    );
    this.#diagram.show(name);
    fill(
      this.#details,
      html('div', { class: 'pair' }, loadingCard(view, name), removingCard(view, name)),
      findings.length > 0 &&
        html(
          'details',
          { class: 'card findings' },
          html(
            'summary',
            {},
            html('b', {}, 'Its warnings, and what to port by hand'),
            html('span', { class: 'amount' }, String(findings.length)),
          ),
          html(
            'ul',
            {},
            findings.map((item) => finding(view, item, true)),
          ),
        ),
      sourcePanes(view, name),
    );
    scrollToEntity(this.#details);
  }

  /** Chooses an entity for a reader who may be anywhere on the page. */
  reveal(name: string): void {
    const isInDiagram = this.#diagram.element.contains(document.activeElement);
    this.choose(name);
    if (isInDiagram) return this.#diagram.focus();
    this.#heading.scrollIntoView();
    this.#heading.focus({ preventScroll: true });
  }
}
