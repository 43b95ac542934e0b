import type { FeatureRow, Verdict } from '../src/compare/comparison.ts';
import { count, ORM_ORDER, ormTitle } from '../src/compare/words.ts';
import { badge } from './badges.ts';
import { button, type Child, fill, html, prose, section, table } from './dom.ts';
import type { View } from './view.ts';

export function matrixSection(view: View): HTMLElement {
  const { features } = view.service;
  const rows = features.map((row, index) => [
    row.group !== features[index - 1]?.group &&
      html('tr', { class: 'group' }, html('th', { colspan: 4, scope: 'colgroup' }, row.group)),
    featureRows(view, row),
  ]);
  const lead =
    'Only what this model uses. Each note says what the ORM does by itself. Open a feature to see its attributes.';
  return section('features', 'Features', lead, table('matrix', ['Feature', ...ORM_ORDER.map(ormTitle)], rows));
}

function featureRows(view: View, row: FeatureRow): Child {
  const names = html('td', { colspan: 4 });
  const details = html('tr', { class: 'subjects', hidden: true }, names);
  const label = [row.title, html('span', { class: 'small' }, count(row.subjects.length, 'use'))];
  const opener = button({ id: `feature-${row.feature}`, class: 'opener', 'aria-expanded': 'false' }, label, () => {
    details.hidden = !details.hidden;
    opener.setAttribute('aria-expanded', String(!details.hidden));
    // Thousands of links are made only for a reader who asks for them.
    fill(names, !details.hidden && subjectLists(view, row));
  });
  const cells = ORM_ORDER.map((orm) =>
    html(
      'td',
      {},
      row.orms[orm].map((verdict) => verdictLines(verdict, row)),
    ),
  );
  return [html('tr', {}, html('th', { scope: 'row' }, opener), cells), details];
}

function verdictLines(verdict: Verdict, { subjects }: FeatureRow): HTMLElement {
  const share =
    verdict.subjects.length < subjects.length &&
    html('span', { class: 'small' }, ` ${verdict.subjects.length} of ${subjects.length}`);
  return html(
    'div',
    { class: 'verdict' },
    badge(verdict),
    share,
    verdict.level !== 'native' && html('p', {}, prose(verdict.note)),
  );
}

function subjectLists(view: View, { subjects, orms }: FeatureRow): Child {
  const list = (title: Child, items: readonly string[]): Child => [
    html('p', {}, title),
    html(
      'ul',
      { class: 'names' },
      items.map((subject) => html('li', {}, view.link(subject))),
    ),
  ];
  const exceptions = ORM_ORDER.flatMap((orm) =>
    orms[orm]
      .filter((verdict) => verdict.level !== 'native' && verdict.subjects.length < subjects.length)
      .map((verdict) => list([`${ormTitle(orm)}: `, badge(verdict)], verdict.subjects)),
  );
  return [exceptions, list(exceptions.length > 0 ? 'All uses' : 'Used by', subjects)];
}
