import { allOf, type Expression } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import { type FromItem, type Node, type Select, walk } from '../syntax.ts';
import { open, type Opened, reuseKey } from './joins.ts';
import { entityNamed, findEntity, isAnchored, subclassOf } from './paths.ts';
import { derivedTable } from './derived.ts';
import { entityTerm, type Term, typeNameOf, type Variable } from './terms.ts';
import type { Translation } from './translation.ts';

type Source = Omit<Opened, 'on'> & { readonly on?: Expression };

/** Puts the items into the present scope, and returns those that are fetched. */
export function from(t: Translation, items: readonly FromItem[]): Variable[] {
  const { scope } = t;
  const fetched: Variable[] = [];
  for (const item of items) {
    const { type, alias, fetch, on, path } = item;
    if (type === 'full' && !t.dialect.queries.hasFullJoin)
      throw new Mistake(path, `${t.dialect.product} has no full join.`);
    const source = sourceOf(t, item);
    if ('term' in source) {
      scope.declare(alias, source);
      continue;
    }
    const { group, variable } = source;
    const { link } = variable;
    const isImplicit = type === 'root' && !alias && !scope.variables.has('this');
    // Hibernate 5 lets a fetch join take over a name, and services have come to rely on that.
    if (fetch && alias && !t.isStrict) scope.variables.delete(alias.text.toLowerCase());
    scope.declare(isImplicit ? { text: 'this', at: path.at } : alias, { ...variable, isImplicit });
    if (type === 'root') scope.roots.push(variable);
    scope.multiplies ||= !scope.isEmpty && (link === undefined || 'collection' in link.attribute);

    scope.joining = group;
    scope.isJoiningLeft = type === 'left';
    const condition = on ? t.predicate(on) : undefined;
    scope.joining = undefined;
    scope.join(type === 'root' ? 'cross' : type, group, allOf(source.on, condition));

    // Hibernate lets a path go through any plain join. By the specification it is always an inner one.
    const isPlain =
      !on && path.kind !== 'treat' && (type === 'inner' || t.model.model.settings.provider.startsWith('hibernate'));
    if (link && isPlain && !('collection' in link.attribute)) scope.reusable.set(reuseKey(link), variable);
    if (!fetch) continue;
    if (link === undefined) throw new Mistake(path, 'Only an attribute can be fetched.');
    if (on && t.isStrict) throw new Mistake(on, 'A fetch join cannot have a condition.');
    fetched.push({ ...variable, at: path.at });
  }
  return fetched;
}

/** An embeddable needs no join, so it gives just a variable. */
function sourceOf(t: Translation, { path, type }: FromItem): Source | Variable {
  if (path.kind === 'subquery') return derivedTable(t, path);
  if (path.kind === 'path' && !path.base) {
    const startsWithVariable = path.names.length > 1 && t.scope.variable(path.names[0].text) !== undefined;
    const isAttribute =
      startsWithVariable || (type !== 'root' && !findEntity(t.model, path.names) && isAnchored(t, path));
    if (!isAttribute) {
      const node = t.node(entityNamed(t, path.names));
      return { group: node.group, on: node.restriction, variable: { term: entityTerm(node) } };
    }
  }
  const attribute = path.kind === 'treat' ? path.operand : path;
  // A `treat` on the way to the attribute restricts only this join, and so do the relations on the way.
  const { treats, implicitJoin } = t;
  Object.assign(t, { treats: [], implicitJoin: type === 'left' ? 'left' : 'inner' });
  const term: Term = t.term(attribute);
  const conditions = t.treats;
  Object.assign(t, { treats, implicitJoin });
  if (term.kind === 'composite') return { term };
  const link = term.kind === 'entity' || term.kind === 'collection' ? term.link : undefined;
  if (link === undefined)
    throw new Mistake(
      path,
      `Only a relation, a collection or an entity can be joined, but this is ${typeNameOf(term)}.`,
    );
  const target = 'target' in link.attribute ? t.model.entity(link.attribute.target) : undefined;
  const opened = open(t, link, path.kind === 'treat' && target ? subclassOf(t, target, path.entity) : undefined);
  return { ...opened, on: allOf(opened.on, ...conditions) };
}

/** Leaves out the left fetch joins that nothing else in the query uses, since they cannot change which roots it finds. */
export function withoutIdleFetches(select: Select, alsoUsed: readonly string[]): readonly FromItem[] {
  const used = new Set(alsoUsed.map((name) => name.toLowerCase()));
  let hasBareNames = false;
  const declared = new Set(select.from.flatMap(({ alias }) => alias?.text.toLowerCase() ?? []));
  const note = (part: unknown): void =>
    walk(part, (node: Partial<Node>) => {
      if (node.kind !== 'path' || node.base || !node.names) return;
      // A path may also go through the join by its attribute's name.
      for (const { text } of node.names) used.add(text.toLowerCase());
      hasBareNames ||= node.names.length === 1 && !declared.has(node.names[0].text.toLowerCase());
    });
  note({ ...select, from: [] });
  if (hasBareNames) return select.from;
  const kept = select.from.toReversed().filter((item) => {
    const names = [item.alias, item.path.kind === 'path' ? item.path.names.at(-1) : undefined];
    const isIdle =
      item.fetch && item.type === 'left' && !names.some((name) => name && used.has(name.text.toLowerCase()));
    if (!isIdle) note(item);
    return !isIdle;
  });
  return kept.toReversed();
}
