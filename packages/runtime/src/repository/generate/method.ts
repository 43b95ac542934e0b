// Translates one repository method.
import { type Attribute, compact, type Diagnostic, printValue } from '@jpa-bridge/core/internal';
import type { QueryDescription } from '../../jpql/description.ts';
import { tokenize } from '../query-text.ts';
import { declaredStatement } from './declared-query.ts';
import { deriveStatement } from './derived.ts';
import { invalid, repositoryDiagnostics, Untranslatable } from './diagnostics.ts';
import { fieldPaths, joinFetches } from './fetched.ts';
import { type Inherited, redeclaredBy, signatureOf } from './inherited.ts';
import {
  refuseUnsupported,
  type ReturnShape,
  returnShapeOf,
  simpleName,
  specialRole,
  valueKindOf,
} from './java-types.ts';
import { parseMethodName } from './method-name.ts';
import { printParameters } from './parameters.ts';
import { printText } from './print-text.ts';
import { Results, type Row } from './results.ts';
import { arrayOf, orNull, ScriptTypes, type Shapes } from './script-types.ts';
import type { Binding, MethodSource, Statement } from './statement.ts';

export interface Translated {
  readonly source: MethodSource;
  /** All that follows the name, up to the body. */
  readonly signature: string;
  /** Absent if the method is abstract. */
  readonly body?: string;
  /** Why it is. */
  readonly reason?: string;
  readonly redeclares?: Inherited;
  /** Whether the body only calls the inherited method. */
  readonly delegates?: boolean;
  readonly types: ScriptTypes;
  readonly diagnostics: readonly Diagnostic[];
}

/** Hints that change how fast a query is, and not what it does. */
const HARMLESS_HINT = /fetchSize|FETCH_SIZE|cache|comment|passDistinctThrough|PASS_DISTINCT/i;
const LOCK_HINT = /lock.timeout$/i;
const enumText = (constant: string | undefined, separator: string): string | undefined =>
  constant?.toLowerCase().replaceAll('_', separator);

export function translateMethod(source: MethodSource, shapes: Shapes): Translated {
  const { project, method, repository } = source;
  const place = { subject: `${repository.name}.${method.name}`, location: method.location };
  const redeclares = redeclaredBy(source);
  try {
    const types = new ScriptTypes(project, shapes);
    const translation = new Translation(source, types);
    const parts = translation.translate(redeclares);
    const lacking = translation.notCarried();
    const diagnostics =
      lacking.length > 0 ? [repositoryDiagnostics.create('repository-part-not-carried', place, lacking)] : [];
    return { source, redeclares, types, diagnostics, ...parts };
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const types = new ScriptTypes(project, shapes);
    const code = error.isInvalid ? 'repository-query-invalid' : 'repository-method-abstract';
    const signature = redeclares
      ? signatureOf(redeclares, source, types, source.parameters[0]?.variable)
      : `(${printParameters(source, types)}): Promise<${javaResult(source, types)}>`;
    const diagnostics = [repositoryDiagnostics.create(code, place, error.message)];
    return { source, redeclares, types, signature, reason: error.message, diagnostics };
  }
}

function javaResult({ method: { returns } }: MethodSource, types: ScriptTypes): string {
  const { kind, element } = returnShapeOf(returns);
  if (returns === undefined || kind === 'void') return 'void';
  if (kind === 'required' && valueKindOf(element) === 'long') return 'number';
  return kind === 'one' ? orNull(types.java(returns)) : types.java(returns);
}

class Translation {
  readonly #source: MethodSource;
  readonly #types: ScriptTypes;
  readonly #results: Results;
  readonly #shape: ReturnShape;

  constructor(source: MethodSource, types: ScriptTypes) {
    this.#source = source;
    this.#types = types;
    this.#results = new Results(source, types);
    this.#shape = returnShapeOf(source.method.returns);
  }

  translate(redeclares: Inherited | undefined): Pick<Translated, 'signature' | 'body' | 'delegates'> {
    const { method, parameters } = this.#source;
    if (method.obstacle) throw new Untranslatable(method.obstacle);
    for (const type of [...parameters.map((each) => each.type), ...(method.returns ? [method.returns] : [])])
      refuseUnsupported(type);
    if (redeclares === undefined || method.query) {
      if (redeclares?.name.startsWith('save')) throw new Untranslatable(`it replaces ${method.name} with a query`);
      return this.#query(declaredStatement(this.#source) ?? this.#derive(method.name));
    }
    const shapesQuery = (method.entityGraph ?? method.lock) !== undefined && method.name.startsWith('find');
    return shapesQuery ? this.#query(this.#finder(redeclares)) : this.#delegate(redeclares);
  }

  notCarried(): string[] {
    const { hints = {}, ignored = [] } = this.#source.method;
    const isCarried = (name: string): boolean =>
      HARMLESS_HINT.test(name) || (LOCK_HINT.test(name) && !!this.#onLocked());
    return [
      ...ignored.map((name) => `@${name}`),
      ...Object.keys(hints).flatMap((name) => (isCarried(name) ? [] : `the hint ${name}`)),
      ...this.#results.notCarried,
    ];
  }

  #delegate(inherited: Inherited): Pick<Translated, 'signature' | 'body' | 'delegates'> {
    const { repository, entity, parameters } = this.#source;
    const variable = parameters[0]?.variable;
    const signature = signatureOf(inherited, this.#source, this.#types, variable);
    const call = `${inherited.name}(${variable ?? ''})`;
    const options = this.#transactionOptions();
    if (repository.crud && options === undefined) return { signature, body: `return super.${call};`, delegates: true };
    const base = `${this.#types.runtime('JpaRepository', true)}<${this.#types.entity(entity)}, ${this.#types.id(entity)}>`;
    const through = (em: string): string => `new ${base}(${em}, ${printValue(entity.name)}).${call}`;
    return {
      signature,
      body: `return ${options ? `this.em.transaction((em) => ${through('em')}, ${options})` : through('this.em')};`,
    };
  }

  /** The query of an inherited finder, for when it has an entity graph or a lock. */
  #finder({ role }: Inherited): Statement {
    const { project, entity } = this.#source;
    if (role !== 'id' && role !== 'ids') return this.#derive('findBy');
    const [id, ...others] = project.model.attributes(entity).filter((attribute) => 'id' in attribute && attribute.id);
    if (id === undefined || others.length > 0)
      throw new Untranslatable('it has an entity graph or a lock, and an id class');
    const conditions = [{ property: id.name, operator: role === 'id' ? 'equals' : 'in' } as const];
    const statement = deriveStatement(this.#source, {
      action: 'find',
      distinct: false,
      alternatives: [conditions],
      orders: [],
    });
    const listed = (binding: Binding): Binding =>
      role === 'ids' ? { ...binding, code: `[...${binding.code}]` } : binding;
    return { ...statement, language: 'jpql', bindings: statement.bindings.map(listed) };
  }

  #derive(name: string): Statement {
    const parsed = parseMethodName(name);
    const selection = parsed.action === 'find' ? this.#results.selection(this.#shape.element) : undefined;
    return deriveStatement(this.#source, parsed, selection);
  }

  #query(statement: Statement): Pick<Translated, 'signature' | 'body'> {
    const { language, text, bindings } = statement;
    const description = language === 'sql' ? undefined : this.#source.project.describe(text, 'query');
    const isCounted = statement.count !== undefined && this.#shape.kind === 'page';
    const counting =
      language !== 'sql' && isCounted ? this.#source.project.describe(statement.count ?? '', 'count query') : undefined;
    const { row, ending, result, prefix = '', suffix = '' } = this.#execution(statement, description);

    const used = new Set(tokenize(`${text} ${isCounted ? statement.count : ''}`).map((token) => token.text));
    const values = bindings
      .filter(({ name }) => used.has(`:${name}`))
      .map(({ name, code }) => (name === code ? name : `${name}: ${code}`));
    const given = [printText(text), `{ ${values.join(', ')} }`, printValue(row?.resultEntity)];
    const start = given.slice(0, row?.resultEntity ? 3 : values.length > 0 ? 2 : 1).join(', ');
    const calls = [
      `this.${language}${row ? `<${row.nullable && /list|set|page|slice/.test(this.#shape.kind) ? orNull(row.type) : row.type}>` : ''}(${start})`,
      isCounted ? `.countedBy(${printText(statement.count ?? '')})` : '',
      ...this.#options(statement, row?.resultEntity ?? entitySelectedBy(description)),
      row?.calls ?? '',
      ending,
    ].join('');
    const described = [...(description?.parameters ?? []), ...(counting?.parameters ?? [])];
    return {
      signature: `(${printParameters(this.#source, this.#types, bindings, described)}): Promise<${result}>`,
      body: result === 'void' ? `await ${calls};` : `return ${prefix}${calls}${suffix};`,
    };
  }

  /** How the query is run, and what the method makes of that. */
  #execution({ text, action }: Statement, description: QueryDescription | undefined): Execution {
    const { method, parameters } = this.#source;
    const { kind, element } = this.#shape;
    const isSingle = kind === 'void' || kind === 'one' || kind === 'required';
    const isNumber = isSingle && /^(int|long|short|double)$/.test(valueKindOf(element) ?? '');
    if (action === 'exists') return { ending: '.exists()', result: 'boolean' };
    if (action === 'delete' && (kind === 'void' || isNumber))
      return { ending: '.remove()', result: isNumber ? 'number' : 'void', prefix: '(await ', suffix: ').length' };

    const modifies = description ? description.kind !== 'select' : method.modifying !== undefined && isSingle;
    if (modifies) {
      if (!method.modifying) throw invalid('its query writes, but it lacks @Modifying');
      if (kind !== 'void' && !isNumber) throw invalid('a modifying query can return only a number');
      return {
        ending: `.update(${method.modifying.clear ? '{ clear: true }' : ''})`,
        result: isNumber ? 'number' : 'void',
      };
    }
    const pageable = parameters.find(({ type }) => specialRole(type) === 'pageable')?.variable;
    if (kind === 'void') return { ending: `.list(${pageable ?? ''})`, result: 'void' };
    const fetched = (entity: string): string[] =>
      fieldPaths(this.#source.project, entity, [
        ...(action ? [] : this.#fetchPaths(entity)),
        ...(description ? joinFetches(text) : []),
      ]);
    const row = description
      ? this.#results.ofJpql(element, text, description.results, fetched)
      : this.#results.ofSql(element, text, fetched);
    if (action === 'delete')
      return {
        row,
        ending: isSingle ? '.removeOne()' : '.remove()',
        result: isSingle ? orNull(row.type) : arrayOf(row.type),
      };
    if (isSingle) {
      const isRequired = kind === 'required' || row.isCertain;
      return {
        row,
        ending: `.${isRequired ? 'required' : 'one'}(${pageable ?? ''})`,
        result: isRequired ? row.type : orNull(row.type),
      };
    }
    const type = row.nullable ? orNull(row.type) : row.type;
    if (kind === 'list' || kind === 'set') return { row, ending: `.${kind}(${pageable ?? ''})`, result: arrayOf(type) };
    const wrapper = this.#types.runtime(kind === 'page' ? 'Page' : 'Slice');
    return { row, ending: `.${kind}(${pageable ?? '{}'})`, result: `${wrapper}<${type}>` };
  }

  #options({ first, lock: named, language, action }: Statement, selected: string | undefined): string[] {
    const { method, parameters } = this.#source;
    const special = parameters.flatMap(({ type, variable }) => {
      const role = specialRole(type);
      return role === 'sort' || role === 'limit' ? `.${role}(${variable})` : [];
    });
    const paths = selected === undefined || action ? [] : this.#fetchPaths(selected);
    const lock =
      enumText({ READ: 'OPTIMISTIC', WRITE: 'OPTIMISTIC_FORCE_INCREMENT' }[method.lock ?? ''] ?? method.lock, '-') ??
      named;
    const locks = lock !== undefined && lock !== 'none';
    if (locks && language === 'sql') throw invalid('a native query cannot take a lock mode');
    const [options, onLocked] = [this.#transactionOptions(), this.#onLocked()];
    return [
      ...special,
      first === undefined ? '' : `.first(${first})`,
      paths.length > 0 ? `.fetch(${paths.map(printValue).join(', ')})` : '',
      locks ? `.lock(${[lock, ...(onLocked ? [{ onLocked }] : [])].map(printValue).join(', ')})` : '',
      options ? `.within(${options})` : '',
    ];
  }

  /** Hibernate's two special timeouts of a pessimistic lock. */
  #onLocked(): 'fail' | 'skip' | undefined {
    const { hints = {}, lock = '' } = this.#source.method;
    const [, timeout] = Object.entries(hints).find(([name]) => LOCK_HINT.test(name)) ?? [];
    return !lock.startsWith('PESSIMISTIC')
      ? undefined
      : timeout === '0'
        ? 'fail'
        : timeout === '-2'
          ? 'skip'
          : undefined;
  }

  #fetchPaths(selected: string): string[] {
    const { project, method, entity } = this.#source;
    if (method.entityGraph === undefined) return [];
    const { name = `${simpleName(entity.className ?? entity.name)}.${method.name}`, paths } = method.entityGraph;
    const planned = project.model.model.fetchPlans?.find((plan) => plan.name === name)?.paths;
    if (planned) return [...planned];
    if (paths.length === 0) throw invalid(`the model has no entity graph ${name}`);
    return paths.filter((path) => {
      let attributes: readonly Attribute[] = project.model.attributes(project.model.entity(selected));
      let attribute: Attribute | undefined;
      for (const step of path.split('.')) {
        attribute = attributes.find((each) => each.name === step);
        if (attribute === undefined) throw invalid(`its entity graph names ${path}, which ${selected} lacks`);
        attributes = project.attributesIn(attribute);
      }
      // An embeddable is loaded with its owner.
      return attribute?.kind !== 'embedded';
    });
  }

  /** Nothing if the method would do the same without them. */
  #transactionOptions(): string | undefined {
    const { propagation = 'REQUIRED', isolation = 'DEFAULT', timeout = -1 } = this.#source.method.transaction ?? {};
    const options = compact({
      // No database here reads less safely for being allowed to.
      isolation: isolation === 'DEFAULT' ? undefined : enumText(isolation.replace('UNCOMMITTED', 'COMMITTED'), ' '),
      timeout: timeout > 0 ? timeout * 1000 : undefined,
    });
    if (propagation === 'REQUIRED' && Object.keys(options).length === 0) return undefined;
    return printValue({ propagation: enumText(propagation, '-'), ...options });
  }
}

interface Execution {
  readonly row?: Row;
  /** The call that runs the query. */
  readonly ending: string;
  readonly result: string;
  /** What stands round the calls. */
  readonly prefix?: string;
  readonly suffix?: string;
}

function entitySelectedBy(description: QueryDescription | undefined): string | undefined {
  const [only, ...others] = description?.results ?? [];
  return only?.type.kind === 'entity' && others.length === 0 ? only.type.entity : undefined;
}
