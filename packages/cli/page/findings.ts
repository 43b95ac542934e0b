import type { PortItem } from '../src/compare/comparison.ts';
import { listed, ormTitle } from '../src/compare/words.ts';
import { describeLeft } from '../src/left-to-port.ts';
import { tag } from './badges.ts';
import { type Child, html, prose, section } from './dom.ts';
import type { View } from './view.ts';

const TITLES = new Map([
  ['model-remove-shared', 'REMOVE reaches shared entities'],
  ['model-eager-graph', 'Heavy eager graphs'],
  ['model-sides-unpaired', 'Two sides without mappedBy'],
  ['accessor-not-carried', 'Logic in getters and setters'],
  ['annotation-not-carried', 'Provider annotations'],
  ['attribute-without-field', 'Attributes with no field'],
  ['callback-not-carried', 'Lifecycle callbacks'],
  ['converter-not-ported', 'Converters'],
  ['custom-generator', 'Id generators'],
  ['custom-type', 'Custom types'],
  ['filter-not-carried', 'Filters and restrictions'],
  ['initializer-not-carried', 'Field initialisers'],
  ['listener-not-carried', 'Entity listeners'],
  ['prisma-raw-value', 'Converters to call around queries'],
  ['prisma-large-object', 'Large objects'],
  ['query-not-carried', 'Named queries and entity graphs'],
  ['serialized-value', 'Serialized Java objects'],
  ['sql-not-carried', 'Custom SQL'],
  ['validation-not-carried', 'Bean Validation'],
  ['xml-not-carried', 'Parts of mapping files'],
]);

/** A longer list starts with its groups closed. */
const OPEN_UP_TO = 12;

export function warningsSection(view: View): HTMLElement {
  const { warnings } = view.service;
  const lead =
    warnings.length > 0
      ? 'These hold in Java today, and on every ORM.'
      : 'None. No eager graph is heavy, no REMOVE reaches shared entities, and no relation lacks its mappedBy.';
  return section('warnings', 'Warnings about the model', lead, groups(view, warnings));
}

export function portSection(view: View): HTMLElement {
  const { portByHand, leftToPort } = view.service;
  const code = describeLeft(leftToPort).map(({ text }) => text);
  const lead =
    portByHand.length > 0 ? 'Neither the generated code nor the runtime does these.' : 'Nothing in the mappings.';
  return section(
    'port',
    'To port by hand',
    code.length > 0 ? `${lead} Beside the mappings, the code has ${listed(code)}.` : lead,
    groups(view, portByHand),
  );
}

function groups(view: View, items: readonly PortItem[]): Child {
  return [...new Set(items.map(({ code }) => code))].map((code) => {
    const members = items.filter((item) => item.code === code);
    const [fix, ...otherFixes] = new Set(members.map((item) => item.fix));
    const title = TITLES.get(code) ?? code.replaceAll('-', ' ');
    return html(
      'details',
      { class: 'card findings', open: items.length <= OPEN_UP_TO },
      html('summary', {}, html('b', {}, title), html('span', { class: 'amount' }, String(members.length))),
      otherFixes.length === 0 && html('p', { class: 'fix' }, prose(fix ?? '')),
      html(
        'ul',
        {},
        members.map((item) => finding(view, item, otherFixes.length > 0)),
      ),
    );
  });
}

export function finding(
  view: View,
  { subject, message, fix, location, orms }: PortItem,
  withFix: boolean,
): HTMLElement {
  return html(
    'li',
    {},
    html(
      'p',
      {},
      subject !== undefined && [view.link(subject), ': '],
      prose(message),
      orms && tag('plain', listed(orms.map(ormTitle))),
    ),
    withFix && html('p', { class: 'fix' }, prose(fix)),
    location &&
      html('p', { class: 'small', title: location.file }, `${location.file.split('/').at(-1)}:${location.line}`),
  );
}
