import type { PageData } from '../src/compare/html/page-data.ts';
import { count } from '../src/compare/words.ts';
import { totalLeft } from '../src/left-to-port.ts';
import { button, fill, html } from './dom.ts';
import { Explorer } from './explorer.ts';
import { portSection, warningsSection } from './findings.ts';
import { matrixSection } from './matrix.ts';
import { searchBox } from './search.ts';
import { measuredSection, recommendationSection, servicesSection } from './summary.ts';
import { addressOf, type Route, routeOf, View } from './view.ts';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const links = html('nav', { 'aria-label': 'Sections' });
const finder = html('div', { class: 'finder' });
const main = html('main');
const chooser = html(
  'select',
  { 'aria-label': 'Service' },
  data.services.map(({ name }) => html('option', {}, name)),
);
let shown: { readonly view: View; readonly explorer: Explorer } | undefined;

function showService(view: View): Explorer {
  const explorer = new Explorer(view);
  const { warnings, portByHand, leftToPort } = view.service;
  const sections = [
    ['Recommendation', recommendationSection(view)],
    ['Services', data.services.length > 1 ? servicesSection(data.services, view) : undefined],
    ['Features', matrixSection(view)],
    ['Measured', measuredSection(view)],
    ['Entities', explorer.element],
    [`Warnings (${warnings.length})`, warningsSection(view)],
    [`To port (${portByHand.length + totalLeft(leftToPort)})`, portSection(view)],
  ] as const;
  fill(
    main,
    sections.map(([, element]) => element),
  );
  fill(
    links,
    sections.map(([title, element]) => element && html('a', { href: `#${element.id}` }, title)),
  );
  fill(finder, searchBox(view));
  chooser.selectedIndex = view.position;
  explorer.choose(explorer.firstEntity);
  return explorer;
}

function go({ service: position, entity }: Route): void {
  const service = data.services[position];
  if (!service) return;
  if (shown?.view.position !== position) {
    const view = new View(service, position);
    shown = { view, explorer: showService(view) };
    scrollTo(0, 0);
  }
  if (entity !== undefined && shown.view.graph.nodes.has(entity)) shown.explorer.reveal(entity);
}

function themeSwitch(): HTMLElement {
  const root = document.documentElement;
  const isDark = (): boolean =>
    root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  return button({ 'aria-label': 'Switch between light and dark', title: 'Light or dark' }, '◐', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
  });
}

function followAddress(): void {
  const route = routeOf(location.hash);
  if (route) go(route);
}

addEventListener('hashchange', followAddress);
// A link to the address that is already shown changes nothing, and should still lead there.
addEventListener('click', ({ target }) => {
  if (target instanceof Element && target.closest('a')?.getAttribute('href') === location.hash) followAddress();
});
chooser.addEventListener('change', () => {
  location.hash = addressOf({ service: chooser.selectedIndex });
});

document.body.append(
  html(
    'header',
    {},
    html('strong', {}, 'jpa-bridge'),
    data.services.length > 1 && chooser,
    links,
    finder,
    themeSwitch(),
  ),
  main,
  html(
    'footer',
    {},
    `Made by jpa-bridge ${data.version} from ${count(data.services.length, 'model')}. This page loads nothing and sends nothing.`,
  ),
);
followAddress();
if (!shown) go({ service: 0 });
