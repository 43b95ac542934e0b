// Every text reaches the page as a text node. Nothing here or elsewhere parses a string as HTML.

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function fill<Parent extends Element>(parent: Parent, ...children: readonly Child[]): Parent {
  const add = (child: Child): void => {
    if (typeof child === 'string' || child instanceof Node) parent.append(child);
    else if (child) child.forEach(add);
  };
  parent.replaceChildren();
  add(children);
  return parent;
}

function dressed<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  }
  return fill(made, children);
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  return dressed(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): SVGElementTagNameMap[Tag] {
  return dressed(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(attributes: Attributes, label: Child, act: () => void): HTMLButtonElement {
  const made = html('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', act);
  return made;
}

export function section(id: string, title: string, lead: Child, ...children: readonly Child[]): HTMLElement {
  return html(
    'section',
    { id, 'aria-labelledby': `${id}-title` },
    html('h2', { id: `${id}-title` }, title),
    html('p', { class: 'lead' }, lead),
    children,
  );
}

export function table(className: string, headings: readonly Child[], ...rows: readonly Child[]): HTMLElement {
  const head = html(
    'thead',
    {},
    html(
      'tr',
      {},
      headings.map((heading) => html('th', { scope: 'col' }, heading)),
    ),
  );
  return html('div', { class: 'table-frame' }, html('table', { class: className }, head, html('tbody', {}, rows)));
}

/** Messages and notes mark code with backticks. */
export function prose(text: string): Child {
  return text.split(/(`[^`]+`)/).map((part, index) => (index % 2 === 1 ? html('code', {}, part.slice(1, -1)) : part));
}
