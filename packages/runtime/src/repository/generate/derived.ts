// Writes the JPQL that Spring Data derives from a method's name.
import { type Attribute, isToOne, NameScope } from '@jpa-bridge/core/internal';
import { invalid } from './diagnostics.ts';
import { elementOf, unwrapped } from './java-types.ts';
import { type Condition, type MethodName, resolveProperty } from './method-name.ts';
import { queryNameOf } from './project.ts';
import type { Binding, MethodParameter, MethodSource, Statement } from './statement.ts';

const COMPARISONS = { equals: '=', not: '<>', lessThan: '<', atMost: '<=', greaterThan: '>', atLeast: '>=' };
const TESTS = { isNull: 'is null', isNotNull: 'is not null', isTrue: '= true', isFalse: '= false' };
const PATTERNS = {
  startingWith: "#, '%'",
  endingWith: "'%', #",
  containing: "'%', #, '%'",
  notContaining: "'%', #, '%'",
};
const LINE_LENGTH = 80;

/** A projection whose properties are all basic attributes, so that the query can select just those. */
export interface Selection {
  readonly className: string;
  readonly attributes: readonly string[];
}

export function deriveStatement(source: MethodSource, name: MethodName, selection?: Selection): Statement {
  return new Derivation(source).statement(name, selection);
}

const isCollection = (attribute: Attribute | undefined): boolean =>
  attribute !== undefined && 'collection' in attribute;

class Derivation {
  readonly #source: MethodSource;
  readonly #variables = new NameScope({ ignoreCase: true });
  readonly #root: string;
  /** The variable of each joined path. */
  readonly #joins = new Map<string, string>();
  readonly #bindings: Binding[] = [];

  constructor(source: MethodSource) {
    this.#source = source;
    this.#root = this.#variableFor(source.entity.name);
  }

  statement({ action, distinct, first, alternatives, orders }: MethodName, selection?: Selection): Statement {
    const where = alternatives
      .map((conditions) => conditions.map((condition) => this.#condition(condition)))
      .flatMap((conditions, or) => conditions.map((text, and) => `${and ? '  and' : or ? '   or' : 'where'} ${text}`));
    const keys = (action === 'find' ? orders : []).map(
      ({ property, descending }) => this.#expression(this.#resolve(property)) + (descending ? ' desc' : ''),
    );
    const lines = [
      `select ${this.#selected(action, distinct, selection)} from ${queryNameOf(this.#source.entity)} ${this.#root}`,
      ...[...this.#joins].map(([path, variable]) => `left join ${path} ${variable}`),
      ...where,
      ...(keys.length > 0 ? [`order by ${keys.join(', ')}`] : []),
    ];
    const line = lines.map((each) => each.trim()).join(' ');
    return {
      language: 'derived',
      text: line.length <= LINE_LENGTH ? line : lines.join('\n'),
      bindings: this.#bindings,
      first,
      ...((action === 'exists' || action === 'delete') && { action }),
    };
  }

  #selected(action: MethodName['action'], distinct: boolean, selection: Selection | undefined): string {
    const modifier = distinct && action !== 'delete' ? 'distinct ' : '';
    if (action === 'count') return `count(${modifier}${this.#root})`;
    if (action === 'exists') return '1';
    if (action === 'delete' || !selection) return modifier + this.#root;
    const items = selection.attributes.map((name) => `${this.#root}.${name} as ${name}`);
    return `${modifier}new ${selection.className}(${items.join(', ')})`;
  }

  #condition({ property, operator, ignoreCase }: Condition): string {
    const path = this.#resolve(property);
    const last = path.at(-1);
    if (operator === 'isEmpty' || operator === 'isNotEmpty') {
      if (!isCollection(last)) throw invalid(`${property} is no collection, and cannot be empty`);
      return `${this.#expression(path, true)} is ${operator === 'isEmpty' ? '' : 'not '}empty`;
    }
    const not = operator.startsWith('not') ? 'not ' : '';
    if (isCollection(last) && operator in PATTERNS)
      return `${this.#bind()} ${not}member of ${this.#expression(path, true)}`;

    const value = last?.kind === 'elementCollection' ? last.element : last;
    const isText = value !== undefined && 'type' in value && value.type.kind === 'string';
    if (ignoreCase === 'always' && !isText) throw invalid(`${property} is no text, and has no case to ignore`);
    const cased = (text: string): string => (ignoreCase && isText ? `upper(${text})` : text);
    const left = this.#expression(path);
    switch (operator) {
      case 'isNull':
      case 'isNotNull':
      case 'isTrue':
      case 'isFalse':
        return `${left} ${TESTS[operator]}`;
      case 'between':
        return `${left} between ${this.#bind()} and ${this.#bind()}`;
      case 'equals':
      case 'not': {
        const takesNull = path.some((step) => step.kind !== 'embedded' && (!('optional' in step) || step.optional));
        return `${cased(left)} ${COMPARISONS[operator]} ${cased(this.#bind(() => ({ takesNull })))}`;
      }
      case 'in':
      case 'notIn':
        return `${cased(left)} ${not}in ${this.#bind(({ variable, type, name }) => {
          if (!elementOf(unwrapped(type))) throw invalid(`${name} is no collection, which In needs`);
          return ignoreCase === 'always' ? { code: `${variable}.map((each) => each.toUpperCase())` } : {};
        })}`;
      case 'like':
      case 'notLike':
        return `${cased(left)} ${not}like ${cased(this.#bind(() => ({ isText: true })))} escape '\\'`;
      case 'startingWith':
      case 'endingWith':
      case 'containing':
      case 'notContaining': {
        const pattern = this.#bind(({ variable }) => ({
          code: `this.concat(${PATTERNS[operator].replace('#', () => `this.escape(${variable})`)})`,
          isText: true,
        }));
        return `${cased(left)} ${not}like ${cased(pattern)} escape '\\'`;
      }
      default:
        return `${left} ${COMPARISONS[operator]} ${this.#bind()}`;
    }
  }

  /** Takes the method's next parameter. */
  #bind(details?: (parameter: MethodParameter) => Partial<Binding>): string {
    const parameter = this.#source.bindable[this.#bindings.length];
    if (parameter === undefined) throw invalid('its name needs more parameters than it has');
    this.#bindings.push({ name: parameter.name, code: parameter.variable, parameter, ...details?.(parameter) });
    return `:${parameter.name}`;
  }

  #resolve(property: string): Attribute[] {
    const { project, entity } = this.#source;
    const path = resolveProperty(property, project.model.attributes(entity), (each) => project.attributesIn(each));
    if (path === undefined) throw invalid(`it has no query, and ${entity.name} has no attribute that fits ${property}`);
    return path;
  }

  /** A row is never lost for lack of what an optional relation leads to, so such a step is an outer join. */
  #expression(path: readonly Attribute[], keepsCollection = false): string {
    let [text, isOuter] = [this.#root, false];
    for (const [at, attribute] of path.entries()) {
      text += `.${attribute.name}`;
      const next = path[at + 1];
      const holdsKey = isToOne(attribute) && attribute.link.kind === 'foreignKey';
      const needsJoin = isToOne(attribute)
        ? !holdsKey || (next !== undefined && !(next.kind === 'basic' && next.id) && (attribute.optional || isOuter))
        : isCollection(attribute) && (next !== undefined || !keepsCollection);
      if (!needsJoin) continue;
      if (!this.#joins.has(text)) this.#joins.set(text, this.#variableFor(attribute.name));
      [text, isOuter] = [this.#joins.get(text) ?? text, true];
    }
    return text;
  }

  #variableFor(name: string): string {
    return this.#variables.claim(/[a-z]/i.exec(name)?.[0].toLowerCase() ?? 'e');
  }
}
