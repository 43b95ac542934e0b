import type { Reason, Standing } from '../src/compare/comparison.ts';
import type { PageService } from '../src/compare/html/page-data.ts';
import { count, countGrades, GRADE_TITLES, gradeOf, GRADES, ormTitle, ORM_ORDER } from '../src/compare/words.ts';
import { FORMAT_TITLES } from '../src/formats.ts';
import { badge, swatch } from './badges.ts';
import { type Child, html, prose, section, table } from './dom.ts';
import { addressOf, type View } from './view.ts';

const SHOWN_REASONS = 3;

export function recommendationSection(view: View): HTMLElement {
  const { name, input, recommendation, ranking, features } = view.service;
  const facts = [
    count(input.entities, 'entity', 'entities'),
    count(input.tables, 'table'),
    count(features.length, 'JPA feature'),
    input.format === 'java' ? input.settings.provider : FORMAT_TITLES[input.format],
    input.settings.dialect,
  ];
  return html(
    'section',
    { id: 'recommendation', 'aria-label': 'Recommendation' },
    html(
      'p',
      { class: 'eyebrow' },
      html('b', {}, name),
      facts.map((fact) => ` · ${fact}`),
    ),
    html('h1', {}, recommendation.headline),
    html('p', { class: 'explanation' }, recommendation.explanation),
    html(
      'ol',
      { class: 'standings' },
      ranking.map((standing) => standingCard(view, standing)),
    ),
    html(
      'p',
      { class: 'key' },
      GRADES.map((grade) => html('span', {}, swatch(grade), GRADE_TITLES[grade])),
    ),
    html(
      'p',
      { class: 'small' },
      "Bars count features. Points count what an ORM does not do by itself, and a risk to data weighs most. The runtime is jpa-bridge's entity manager, which closes those gaps on all three.",
    ),
  );
}

function standingCard({ service }: View, { orm, rank, points, reasons }: Standing): HTMLElement {
  const item = (reason: Reason): HTMLElement =>
    html(
      'li',
      {},
      html(
        'div',
        {},
        html('b', {}, service.features.find(({ feature }) => feature === reason.feature)?.title),
        html('span', { class: 'points' }, `+${reason.points}`),
      ),
      html('p', {}, badge(reason, true), ' ', prose(reason.note)),
    );
  const rest = reasons.slice(SHOWN_REASONS);
  const risks = rest.filter((reason) => gradeOf(reason) === 'dataLoss').length;
  const more = `${count(rest.length, 'more reason')}${risks > 0 ? `, ${risks} with a risk to data` : ''}`;
  return html(
    'li',
    { class: rank === 1 ? 'card best' : 'card' },
    html(
      'h2',
      {},
      html('span', { class: 'rank' }, String(rank)),
      ormTitle(orm),
      html('span', { class: 'points' }, `${count(points, 'point')} against`),
    ),
    gradeBar(service, orm),
    reasons.length === 0
      ? html('p', {}, 'It does natively all that this model uses.')
      : html('ul', { class: 'reasons' }, reasons.slice(0, SHOWN_REASONS).map(item)),
    rest.length > 0 && html('details', {}, html('summary', {}, more), html('ul', { class: 'reasons' }, rest.map(item))),
  );
}

function gradeBar({ features }: PageService, orm: Standing['orm']): HTMLElement {
  const counts = countGrades(features, orm);
  const grades = GRADES.filter((grade) => counts[grade] > 0);
  const describe = (grade: (typeof GRADES)[number]): string =>
    `${count(counts[grade], 'feature')}: ${GRADE_TITLES[grade]}`;
  const parts = grades.map((grade) => {
    const part = html('span', { class: grade, title: describe(grade) }, String(counts[grade]));
    part.style.flexGrow = String(counts[grade]);
    return part;
  });
  return html('div', { class: 'bar', role: 'img', 'aria-label': grades.map(describe).join('. ') }, parts);
}

export function servicesSection(services: readonly PageService[], view: View): HTMLElement {
  const cell = (service: PageService, { orm, rank, points }: Standing): HTMLElement =>
    html(
      'td',
      { class: rank === 1 && 'best' },
      html('div', {}, html('span', { class: 'rank' }, String(rank)), count(points, 'point')),
      gradeBar(service, orm),
    );
  const rows = services.map((service, position) =>
    html(
      'tr',
      {},
      html(
        'th',
        { scope: 'row' },
        html(
          'a',
          { href: addressOf({ service: position }), 'aria-current': position === view.position && 'true' },
          service.name,
        ),
        html('span', { class: 'small' }, count(service.input.entities, 'entity', 'entities')),
      ),
      ORM_ORDER.map((orm) => service.ranking.filter((each) => each.orm === orm).map((each) => cell(service, each))),
    ),
  );
  return section(
    'services',
    'Services side by side',
    'Choose a service to see its report.',
    table('services', ['Service', ...ORM_ORDER.map(ormTitle)], rows),
  );
}

export function measuredSection({ service: { measured } }: View): HTMLElement | undefined {
  if (!measured) return undefined;
  const { relations, runs, common } = measured;
  const figure = (text: string): Child => html('td', {}, text);
  const rows = runs.map(({ orm, mode, passed, total, statements, milliseconds }) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, `${ormTitle(orm)}, ${mode === 'managed' ? 'with the runtime' : 'plain'}`),
      [`${passed} of ${total}`, String(statements), `${milliseconds} ms`].map(figure),
    ),
  );
  const method = `Scenarios derived from this model ran once on an embedded PostgreSQL, over ${relations.exercised} of ${count(relations.total, 'relation')}. Statements and time count the ${count(common, 'scenario')} that every run passed.`;
  return section(
    'measured',
    'Measured',
    method,
    table('figures', ['Run', 'Behaves as JPA in', 'Statements', 'Time'], rows),
  );
}
