import { type Attribute, type Entity, isToOne, type ModelIndex } from '@jpa-bridge/core/internal';
import { type Expression, sqlText } from '../../sql/tree.ts';
import { Mistake, misspelt } from '../mistakes.ts';
import type { Name, Names, Node, NodeOf } from '../syntax.ts';
import { rowOf } from './attributes.ts';
import { familyOf } from './entity-tables.ts';
import { joinImplicitly } from './joins.ts';
import { constant } from './literals.ts';
import { composite, type EntityTerm, entityTerm, subjectOf, type Term, typeNameOf, type TypeTerm } from './terms.ts';
import { clock } from './clock.ts';
import type { Translation } from './translation.ts';

interface Declared {
  readonly attribute: Attribute;
  readonly entity: Entity;
}

/** A class's qualified name stands for its entity too. */
export function findEntity({ model }: ModelIndex, names: readonly Name[]): Entity | undefined {
  const text = names.map((name) => name.text).join('.');
  const simple = names.at(-1)?.text.replace(/^.*\$/, '');
  return (
    model.entities.find(({ entityName }) => entityName === text) ??
    model.entities.find(({ name }) => name === text) ??
    model.entities.find(({ className }) => className === text) ??
    model.entities.find(({ name }) => name === simple)
  );
}

export function entityNamed({ model }: Translation, names: Names): Entity {
  const name = names.at(-1) as Name;
  const entity = findEntity(model, names);
  if (entity) return entity;
  throw misspelt(
    name,
    model.model.entities.map((each) => each.entityName ?? each.name),
    `There is no entity ${name.text}.`,
  );
}

function declaredIn(entities: readonly Entity[]): Declared[] {
  return entities.flatMap((entity) => entity.attributes.map((attribute) => ({ attribute, entity })));
}

/** As in Hibernate, an attribute of a subclass needs no `treat` if only one subclass has it. */
function findAttribute(model: ModelIndex, entity: Entity, name: Name): Declared | undefined {
  const isNamed = ({ attribute }: Declared): boolean => attribute.name === name.text;
  const own = declaredIn(model.lineage(entity)).find(isNamed);
  const below = own ? [] : declaredIn(model.descendants(entity)).filter(isNamed);
  if (below.length < 2) return own ?? below[0];
  const owners = below.map((each) => each.entity.name).join(' and ');
  throw new Mistake(name, `${owners} each have an attribute ${name.text}. Say which with treat.`);
}

function attributeOf(t: Translation, term: EntityTerm, { attribute, entity }: Declared): Term {
  const isPlainId = 'id' in attribute && attribute.id === true && !holdsRelation(attribute);
  // The id of a relation's target is in the join columns.
  const through = term.link?.attribute;
  const isAtHand = through && (term.hasKey || (isToOne(through) && through.link.kind === 'joinTable'));
  const row = isPlainId && isAtHand ? t.attributes.idRow(term, entity) : rowOf(term.node(), entity);
  return t.attributes.term(row, attribute);
}

function holdsRelation(attribute: Attribute): boolean {
  return attribute.kind === 'embedded' ? attribute.attributes.some(holdsRelation) : isToOne(attribute);
}

export function idOf(t: Translation, term: EntityTerm): Term {
  const ids = declaredIn(t.model.lineage(term.entity)).filter(({ attribute }) => 'id' in attribute && attribute.id);
  const fields = ids.map((each): [string, Term] => [each.attribute.name, attributeOf(t, term, each)]);
  return fields.length === 1 && fields[0] ? fields[0][1] : composite(fields, t.model.root(term.entity).idClass);
}

export function versionOf(t: Translation, term: EntityTerm): Term | undefined {
  const found = declaredIn(t.model.lineage(term.entity)).find(
    ({ attribute }) => 'version' in attribute && attribute.version,
  );
  return found && attributeOf(t, term, found);
}

export function typeOf(t: Translation, term: EntityTerm): TypeTerm {
  const node = term.node();
  // A subclass comes after its superclass, and must be tested before it.
  const branches = familyOf(t.model, node.entity)
    .filter((entity) => !entity.abstract || entity === node.entity)
    .toReversed()
    .map((entity) => ({ when: node.isA(entity), result: typeLiteral(t, entity.name).sql }));
  return { kind: 'type', sql: { kind: 'case', branches } };
}

export function typeLiteral({ dialect }: Translation, name: string): TypeTerm {
  return { kind: 'type', sql: sqlText(dialect.quoting.string(name)) };
}

/** Goes from a term to one of its attributes. */
export function step(t: Translation, term: Term, name: Name): Term {
  const unknown = (candidates: readonly string[]): Mistake =>
    misspelt(name, candidates, `${typeNameOf(term)} has no attribute ${name.text}.`);
  if (term.kind === 'composite') {
    const field = term.field(name.text);
    if (field) return field;
    throw unknown(term.names);
  }
  if (term.kind === 'collection') {
    if (!t.isStrict) return step(t, joinImplicitly(t, term.link, t.implicitJoin).term, name);
    throw new Mistake(
      name,
      `${subjectOf(term.link)} is a collection. Join it to get at the attributes of its elements.`,
    );
  }
  if (term.kind !== 'entity') throw unknown([]);
  const declared = findAttribute(t.model, term.entity, name);
  if (declared) return attributeOf(t, term, declared);
  if (name.text === 'id') return idOf(t, term);
  if (name.text === 'class') return typeOf(t, term);
  throw unknown(t.model.attributes(term.entity).map((attribute) => attribute.name));
}

function namesIn(t: Translation, term: Term): readonly string[] {
  if (term.kind === 'entity') return t.model.attributes(term.entity).map(({ name }) => name);
  return term.kind === 'composite' ? term.names : [];
}

/** The item of a FROM clause that has this attribute, for a path with no variable. */
function ownerOf(t: Translation, name: Name): Term | undefined {
  for (const { items } of t.scope.chain()) {
    const owners = items.filter(({ term }) => namesIn(t, term).includes(name.text));
    if (owners.length > 1 && !owners[0]?.isImplicit)
      throw new Mistake(name, `Several items of the query have an attribute ${name.text}. Put a variable before it.`);
    if (owners[0]) return owners[0].term;
  }
  const [only, ...others] = t.scope.roots;
  return name.text === 'id' && others.length === 0 ? only?.term : undefined;
}

/** Whether a path starts in a FROM clause. If not, it can only name a constant or an entity. */
export function isAnchored(t: Translation, { base, names: [first] }: NodeOf<'path'>): boolean {
  return base !== undefined || t.scope.variable(first.text) !== undefined || ownerOf(t, first) !== undefined;
}

export function path(t: Translation, node: NodeOf<'path'>, hint?: Term): Term {
  const { base, names } = node;
  const [first, ...rest] = names;
  const follow = (start: Term, steps: readonly Name[]): Term =>
    steps.reduce((term, name) => step(t, term, name), start);
  if (base) return follow(t.term(base), names);
  const variable = t.scope.variable(first.text);
  if (variable) return follow(variable.term, rest);
  const owner = ownerOf(t, first);
  if (owner) return follow(owner, names);

  const isType = hint?.kind === 'type';
  const entity = isType ? entityNamed(t, names) : undefined;
  const found = entity ? typeLiteral(t, entity.name) : constant(t, names, hint);
  if (found) return found;
  const now = names.length === 1 ? clock(t, first.text.toLowerCase()) : undefined;
  if (now) return now;
  const named = findEntity(t.model, names);
  if (named && hint?.kind !== 'entity') return typeLiteral(t, named.name);
  const scopes = t.scope.chain();
  const variables = scopes.flatMap((scope) => [...scope.variables.values()].map(({ name }) => name));
  const attributes =
    rest.length > 0 ? [] : scopes.flatMap(({ items }) => items.flatMap(({ term }) => namesIn(t, term)));
  throw misspelt(
    first,
    [...variables, ...attributes].filter((name) => name !== 'this'),
    `${first.text} is no variable, attribute or enum of this query.`,
  );
}

export function entityAt(t: Translation, node: Node): EntityTerm {
  const term = t.term(node);
  if (term.kind === 'entity') return term;
  throw new Mistake(node, `This must be an entity, but is ${typeNameOf(term)}.`);
}

export function subclassOf(t: Translation, entity: Entity, names: Names): Entity {
  const subclass = entityNamed(t, names);
  if (t.model.lineage(subclass).includes(entity)) return subclass;
  throw new Mistake(names[0], `${subclass.name} is no subclass of ${entity.name}.`);
}

export function treat(t: Translation, { operand, entity }: NodeOf<'treat'>): EntityTerm {
  const term = entityAt(t, operand);
  const subclass = subclassOf(t, term.entity, entity);
  const node = term.node();
  const condition: Expression = node.isA(subclass);
  if (subclass !== term.entity) t.treats.push(condition);
  return entityTerm(node, subclass);
}
