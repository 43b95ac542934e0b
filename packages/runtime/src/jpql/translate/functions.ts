import { didYouMean, type SimpleValueKind } from '@jpa-bridge/core/internal';
import { type Expression, filled } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Node, NodeOf } from '../syntax.ts';
import { aggregate, isAggregate, windowed } from './aggregates.ts';
import { partOfElement, size } from './collections.ts';
import { NULL } from './literals.ts';
import { useParameter } from './parameters.ts';
import { entityAt, idOf, typeLiteral, typeOf, versionOf } from './paths.ts';
import { alike } from './predicates.ts';
import { type Basic, basic, columnsOf, keyOnly, type Term } from './terms.ts';
import { clock } from './clock.ts';
import { extract } from './times-and-casts.ts';
import type { Translation } from './translation.ts';
import { asText, checkFamily, common, widest } from './types.ts';

type Call = NodeOf<'call'>;

/** The operands, as `s` for a string, `i` for an integer and `n` for any number. Those after `?` may be left out. */
type Signature = readonly [operands: string, result: SimpleValueKind | 'same'];

const each = (names: string, signature: Signature): Record<string, Signature> =>
  Object.fromEntries(names.split(' ').map((name) => [name, signature]));

const SIGNATURES: Readonly<Record<string, Signature>> = {
  ...each('lower upper reverse', ['s', 'string']),
  ...each('left right repeat', ['si', 'string']),
  ...each('lpad rpad', ['si?s', 'string']),
  ...each('character_length ascii', ['s', 'int']),
  ...each('abs ceiling floor', ['n', 'same']),
  ...each('round trunc', ['n?i', 'same']),
  ...each('sqrt exp ln log10 sin cos tan asin acos atan radians degrees', ['n', 'double']),
  ...each('power log atan2', ['nn', 'double']),
  ...each('pi rand', ['', 'double']),
  substring: ['si?i', 'string'],
  replace: ['sss', 'string'],
  locate: ['ss?i', 'int'],
  sign: ['n', 'int'],
  mod: ['nn', 'same'],
};

const SYNONYMS: Readonly<Record<string, string>> = {
  ...{
    length: 'character_length',
    char_length: 'character_length',
    substr: 'substring',
    ceil: 'ceiling',
    pow: 'power',
  },
  ...{ truncate: 'trunc', random: 'rand', ifnull: 'coalesce', nvl: 'coalesce', lcase: 'lower', ucase: 'upper' },
};

/** A name one slip away from these is a mistake. Any other unknown name is taken for a function of the database. */
const STANDARD =
  'lower upper length locate substring concat coalesce nullif count replace round ceiling floor power'.split(' ');

const TEXT = basic(NULL, 'string');

export function call(t: Translation, node: Call, hint: Term | undefined): Term {
  const name = Object.hasOwn(SYNONYMS, node.name) ? (SYNONYMS[node.name] as string) : node.name;
  if (isAggregate(name)) return aggregate(t, node);
  if (node.over) return windowed(t, node, native(t, node.name, node.operands, node));
  if (node.star || node.distinct || node.filter) throw new Mistake(node, `${node.name} is no aggregate.`);
  if (Object.hasOwn(SIGNATURES, name)) return bySignature(t, name, node);
  const only = (): Node => counted(node, 1, 1)[0] as Node;
  switch (name) {
    // No database has this function. Projects add it to their Hibernate dialect, for the operator of that name.
    case 'ilike': {
      const [operand, pattern] = counted(node, 2, 2) as [Node, Node];
      return t.term({ kind: 'like', at: node.at, operand, pattern, escape: undefined, ignoreCase: true });
    }
    case 'object':
      return entityAt(t, only());
    case 'id':
    case 'fk':
      return idOf(t, entityAt(t, only()));
    case 'version': {
      const entity = entityAt(t, only());
      return versionOf(t, entity) ?? refuse(node, `${entity.entity.name} has no version.`);
    }
    case 'type':
      return typeOfOperand(t, only());
    case 'key':
    case 'index':
    case 'value':
    case 'element':
    case 'entry':
      return partOfElement(t, name, only());
    case 'elements':
    case 'indices':
      return partOfElement(t, name === 'elements' ? 'value' : 'key', only());
    case 'size':
      return size(t, only());
    case 'concat':
      return concatenation(t, counted(node, 1, Infinity));
    case 'str':
      return t.term({ kind: 'cast', at: node.at, operand: only(), type: { text: 'string', at: node.at }, sizes: [] });
    case 'coalesce':
    case 'nullif':
    case 'least':
    case 'greatest':
      return choice(t, name, node, hint);
    case 'function':
      return named(t, node);
    default:
      if (/^(year|quarter|month|week|day|hour|minute|second|date)$/.test(name) && node.operands.length === 1)
        return extract(t, name, only(), node);
      return (node.operands.length === 0 ? clock(t, name) : undefined) ?? unknown(t, node);
  }
}

function refuse(place: Node, message: string): never {
  throw new Mistake(place, message);
}

function counted(node: Call, least: number, most: number): readonly Node[] {
  const { operands, name } = node;
  if (operands.length >= least && operands.length <= most) return operands;
  const range = least === most ? least : most === Infinity ? `${least} or more` : `${least} or ${most}`;
  return refuse(node, `${name} takes ${range} argument${most === 1 ? '' : 's'}, but has ${operands.length}.`);
}

function applied(name: string, operands: readonly Expression[]): Expression {
  return { kind: 'fragment', operands, print: (...printed) => `${name}(${printed.join(', ')})` };
}

function bySignature(t: Translation, name: string, node: Call): Basic {
  const [letters, result] = SIGNATURES[name] as Signature;
  const all = letters.replace('?', '');
  const terms = counted(node, letters.split('?')[0]?.length ?? 0, all.length).map((operand, at) => {
    const term = t.basic(operand, all[at] === 's' ? TEXT : all[at] === 'i' ? basic(NULL, 'int') : undefined);
    checkFamily(t, term, [all[at] === 's' ? 'text' : 'number'], operand);
    if (all[at] === 's') return asText(t, term);
    // PostgreSQL has these functions for an integer, and none for a bigint.
    return all[at] === 'i' && term.type?.kind !== 'int'
      ? basic(filled(t.dialect.queries.casts.int, term.sql), 'int')
      : term;
  });
  const { functions } = t.dialect.queries;
  const isFloating = /^(float|double)$/.test(terms[0]?.type?.kind ?? '') && terms[1]?.literal !== undefined;
  const template =
    (isFloating ? functions[`${name}/floating`] : undefined) ?? functions[`${name}/${terms.length}`] ?? functions[name];
  const operands = terms.map(({ sql }) => sql);
  const sql = template === undefined ? applied(name, operands) : filled(template, ...operands);
  if (result !== 'same') return basic(sql, result);
  return basic(sql, widest(name === 'mod' ? terms : terms.slice(0, 1)));
}

export function concatenation(t: Translation, nodes: readonly Node[]): Basic {
  // A parameter may be a number as well as a text.
  const parts = nodes.map((node) => asText(t, t.basic(node, { ...TEXT, isLoose: true })).sql);
  const [first = NULL, ...rest] = parts;
  return basic(
    rest.reduce((left, right) => filled(t.dialect.queries.functions.concat as string, left, right), first),
    'string',
  );
}

export function trim(t: Translation, { side, character, operand }: NodeOf<'trim'>): Basic {
  const term = t.basic(operand, TEXT);
  checkFamily(t, term, ['text'], operand);
  if (character?.kind === 'literal' && character.text.length !== 1) refuse(character, 'trim takes away one character.');
  const template = `trim(${side.toUpperCase()} ${character ? '{1} ' : ''}FROM {0})`;
  return basic(filled(template, asText(t, term).sql, character ? t.basic(character, TEXT).sql : NULL), 'string');
}

function choice(t: Translation, name: string, node: Call, hint: Term | undefined): Term {
  const nodes = counted(node, name === 'coalesce' ? 1 : 2, name === 'nullif' ? 2 : Infinity);
  // `coalesce(:list, null) is null` is how HQL asks whether a list was given.
  const lists = nodes.map((operand) =>
    operand.kind === 'parameter' && t.parameters.get(operand.name)?.many ? operand : undefined,
  );
  if (name === 'coalesce' && lists[0]) {
    const value = useParameter(t, lists[0]) ?? [];
    const isGiven =
      Array.isArray(value) || value instanceof Set
        ? [...(value as Iterable<unknown>)].some((item) => item !== null)
        : true;
    return basic(isGiven ? filled('1') : NULL);
  }
  const terms = alike(t, nodes, hint);
  const columns = terms.map((term, at) => {
    const [column, ...more] = columnsOf(term, nodes[at] as Node);
    return column && more.length === 0 ? column : refuse(nodes[at] as Node, `${name} takes single values.`);
  });
  const result = common(
    name === 'nullif' ? columns.slice(0, 1) : columns,
    applied(
      name,
      columns.map(({ sql }) => sql),
    ),
  );
  const entity = terms.find((term) => term.kind === 'entity');
  return entity ? keyOnly(entity, [result]) : result;
}

function typeOfOperand(t: Translation, operand: Node): Term {
  if (operand.kind !== 'parameter') return typeOf(t, entityAt(t, operand));
  const name = t.bindings?.entityNamedBy(useParameter(t, operand));
  return name === undefined ? { kind: 'type', sql: NULL } : typeLiteral(t, name);
}

/** JPQL's `function('name', …)`. */
function named(t: Translation, node: Call): Term {
  const [first, ...operands] = counted(node, 1, Infinity);
  const name =
    first?.kind === 'literal' && first.type === 'string'
      ? first.text
      : first?.kind === 'path'
        ? first.names[0].text
        : '';
  if (!/^[a-z_]\w*(\.[a-z_]\w*)?$/i.test(name)) refuse(first ?? node, "function needs a function's name in quotes.");
  // As in Hibernate, a function that HQL knows keeps its type.
  const known = name.toLowerCase();
  const isKnown =
    Object.hasOwn(SIGNATURES, known) ||
    Object.hasOwn(SYNONYMS, known) ||
    STANDARD.includes(known) ||
    /^(year|month|day|date)$/.test(known);
  return isKnown ? call(t, { ...node, name: known, operands }, undefined) : native(t, name, operands, node);
}

function unknown(t: Translation, node: Call): Basic {
  const { name } = node;
  const hint = didYouMean(
    { name, candidates: STANDARD.filter((each) => each[0] === name[0] && Math.abs(each.length - name.length) < 2) },
    '',
  );
  if (hint.startsWith('Did') && name.length > 3)
    refuse(node, `There is no function ${name}. ${hint} For one of the database's own, write function('${name}', …).`);
  return native(t, name, node.operands, node);
}

function native(t: Translation, name: string, operands: readonly Node[], place: Node): Basic {
  if (!/^[\w.]+$/.test(name)) refuse(place, `There is no function ${name}.`);
  const terms = operands.map((operand) => t.basic(operand));
  const counts = /^(row_number|rank|dense_rank|ntile)$/.test(name);
  const sql = applied(
    name,
    terms.map((term) => term.sql),
  );
  return /^(lag|lead|first_value|last_value)$/.test(name)
    ? common(terms.slice(0, 1), sql)
    : basic(sql, counts ? 'long' : undefined);
}
