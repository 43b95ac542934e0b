import { count } from '../src/compare/words.ts';
import { type Child, fill, html } from './dom.ts';
import type { View } from './view.ts';

interface Entry {
  readonly kind: 'entity' | 'feature' | 'table' | 'attribute';
  readonly label: string;
  readonly open: () => void;
}

const MOST_RESULTS = 40;

addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  document.getElementById('search')?.focus();
});

function entriesOf(view: View): Entry[] {
  const { nodes } = view.service.graph;
  const entry = (kind: Entry['kind'], label: string, entity: string): Entry => ({
    kind,
    label,
    open: () => {
      if (location.hash === view.addressOf(entity)) dispatchEvent(new HashChangeEvent('hashchange'));
      else location.hash = view.addressOf(entity);
    },
  });
  return [
    ...nodes.map(({ name }) => entry('entity', name, name)),
    ...view.service.features.map(({ feature, title }): Entry => ({
      kind: 'feature',
      label: title,
      open: () => openFeature(feature),
    })),
    ...nodes.flatMap(({ name, table, superclass }) =>
      table === undefined ||
      table.toLowerCase() === name.toLowerCase() ||
      table === view.graph.nodes.get(superclass ?? '')?.table
        ? []
        : [entry('table', table, name)],
    ),
    ...nodes.flatMap(({ name, attributes }) => attributes.map((path) => entry('attribute', `${name}.${path}`, name))),
  ];
}

function openFeature(feature: string): void {
  const opener = document.getElementById(`feature-${feature}`);
  if (opener?.getAttribute('aria-expanded') === 'false') opener.click();
  opener?.scrollIntoView({ block: 'center' });
  opener?.focus();
}

/** Exact names first, then those that start with the query. Among equals, entities lead. */
function matching(entries: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const closeness = ({ label }: Entry): number => {
    const [name, typed] = [label.toLowerCase().replaceAll(' ', ''), words.join('')];
    return Number(name === typed) + Number(name.startsWith(typed));
  };
  if (words.length === 0) return [];
  return entries
    .filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)))
    .sort((a, b) => closeness(b) - closeness(a));
}

export function searchBox(view: View): Child {
  const entries = entriesOf(view);
  const input = html('input', {
    id: 'search',
    type: 'search',
    role: 'combobox',
    placeholder: 'Search  ( / )',
    autocomplete: 'off',
    'aria-label': 'Search entities, attributes, tables and features',
    'aria-controls': 'results',
    'aria-expanded': 'false',
  });
  const list = html('ul', { id: 'results', role: 'listbox', 'aria-label': 'Results', tabindex: -1 });
  const status = html('p', { class: 'small', role: 'status' });
  const popup = html('div', { class: 'results', hidden: true }, list, status);
  let results: Entry[] = [];
  let active = 0;

  const show = (query: string, position: number): void => {
    const all = matching(entries, query);
    results = all.slice(0, MOST_RESULTS);
    active = (position + results.length) % results.length || 0;
    fill(list, results.map(option));
    fill(
      status,
      all.length > results.length
        ? `The first ${results.length} of ${all.length} results`
        : count(all.length, 'result'),
    );
    popup.hidden = query.trim() === '';
    input.setAttribute('aria-expanded', String(!popup.hidden));
    input.setAttribute('aria-activedescendant', results.length > 0 ? `result-${active}` : '');
    list.children[active]?.scrollIntoView({ block: 'nearest' });
  };
  const choose = (entry: Entry | undefined): void => {
    if (!entry) return;
    input.value = '';
    show('', 0);
    entry.open();
  };
  const option = (entry: Entry, index: number): HTMLElement => {
    const item = html(
      'li',
      { id: `result-${index}`, role: 'option', 'aria-selected': String(index === active) },
      html('span', {}, entry.label),
      html('span', { class: 'small' }, entry.kind),
    );
    item.addEventListener('click', () => choose(entry));
    return item;
  };
  const keys = new Map([
    ['ArrowDown', () => show(input.value, active + 1)],
    ['ArrowUp', () => show(input.value, active - 1)],
    ['Enter', () => choose(results[active])],
    ['Escape', () => show((input.value = ''), 0)],
  ]);

  for (const type of ['input', 'focus']) input.addEventListener(type, () => show(input.value, 0));
  input.addEventListener('blur', () => show('', 0));
  input.addEventListener('keydown', (event) => {
    if (keys.has(event.key)) event.preventDefault();
    keys.get(event.key)?.();
  });
  // A click must not take the focus, which would close the list under it.
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  return [input, popup];
}
