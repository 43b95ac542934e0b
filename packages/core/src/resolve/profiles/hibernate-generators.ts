import type { DeclaredSequenceGenerator, DeclaredTableGenerator } from '../../declared/index.ts';
import { given } from '../support.ts';
import type { Environment, GeneratorPlan, GeneratorRequest, GeneratorRules } from './profile.ts';

interface Block {
  readonly name: string;
  readonly start: number;
  readonly allocationSize: number;
  readonly optimizer?: string;
}

/** The optimizer decides which ids a drawn value stands for. */
function optimizerOf({ properties }: Environment, allocationSize: number, named: string | undefined): string {
  return allocationSize <= 1 ? 'none' : (named ?? properties['hibernate.id.optimizer.pooled.preferred'] ?? 'pooled');
}

const isKnown = (optimizer: string): boolean => /^(none|pooled(-lo(tl)?)?)$/.test(optimizer);

/** Where the database has no sequences, a table with one row stands in. */
function sequencePlan({ optimizer: named, ...block }: Block, environment: Environment): GeneratorPlan {
  const optimizer = optimizerOf(environment, block.allocationSize, named);
  if (!isKnown(optimizer)) return { kind: 'custom', name: optimizer };
  const drawn = optimizer === 'pooled' ? 'last' : 'first';
  if (environment.database !== 'mysql') return { kind: 'sequence', ...block, drawn };
  return { kind: 'table', ...block, drawn, value: { column: 'next_val', type: 'bigint' } };
}

function tablePlan(
  { declared, name, table, generic, optimizer: named }: GeneratorRequest<DeclaredTableGenerator>,
  defaultSize: number,
  environment: Environment,
): GeneratorPlan {
  const allocationSize = declared?.allocationSize ?? (generic || (!declared && name === undefined) ? defaultSize : 50);
  const optimizer = optimizerOf(environment, allocationSize, named);
  if (!isKnown(optimizer)) return { kind: 'custom', name: optimizer };
  const storesNext = environment.properties['hibernate.id.generator.stored_last_used'] === 'false';
  const [low, high] = storesNext ? (['first', 'last'] as const) : (['beforeFirst', 'beforeLast'] as const);
  return {
    kind: 'table',
    name: given(declared?.table) ?? name ?? 'hibernate_sequences',
    key: {
      column: given(declared?.pkColumnName) ?? 'sequence_name',
      type: 'varchar(255)',
      value:
        given(declared?.pkColumnValue) ?? (declared || (defaultSize === 1 && name !== undefined) ? table : 'default'),
    },
    value: { column: given(declared?.valueColumnName) ?? 'next_val', type: 'bigint' },
    start: (declared?.initialValue ?? 0) + (storesNext ? 1 : 0),
    allocationSize,
    drawn: optimizer === 'pooled' ? high : low,
  };
}

function blockOf(request: GeneratorRequest<DeclaredSequenceGenerator>, name: string, allocationSize: number): Block {
  const { declared } = request;
  return {
    name: given(declared?.sequenceName) ?? request.name ?? name,
    optimizer: request.optimizer,
    start: declared?.initialValue ?? 1,
    allocationSize:
      declared?.allocationSize ?? (request.generic || (!declared && request.name === undefined) ? allocationSize : 50),
  };
}

export function hibernateGenerators(environment: Environment): GeneratorRules {
  const { properties } = environment;
  const strategy = properties['hibernate.id.db_structure_naming_strategy'];
  const sequence: GeneratorRules['sequence'] = (request) => {
    const named = strategy === 'single' ? { ...request, name: undefined } : request;
    const shared = strategy === 'single' || strategy === 'legacy';
    return sequencePlan(
      shared ? blockOf(named, 'hibernate_sequence', 1) : blockOf(named, `${request.table}_SEQ`, 50),
      environment,
    );
  };
  return {
    global: properties['hibernate.jpa.compliance.global_id_generators'] === 'true',
    nearest: true,
    autoStrings: 'uuid',
    outsideIds: 'refused',
    auto: sequence,
    sequence,
    table: (request) => tablePlan(request, 50, environment),
  };
}

export function hibernate5Generators(environment: Environment): GeneratorRules {
  const { properties, database } = environment;
  const legacy = properties['hibernate.id.new_generator_mappings'] === 'false';
  const sequence: GeneratorRules['sequence'] = (request) => {
    const block = blockOf(request, 'hibernate_sequence', 1);
    return legacy && block.allocationSize > 1 ? { kind: 'custom', name: 'seqhilo' } : sequencePlan(block, environment);
  };
  return {
    global: properties['hibernate.jpa.compliance.global_id_generators'] === 'true',
    nearest: false,
    autoStrings: 'number',
    outsideIds: 'ignored',
    auto: (request) =>
      legacy && database !== 'postgresql' ? { kind: 'identity' } : sequence({ ...request, generic: true }),
    sequence,
    table: (request) => (legacy ? { kind: 'custom', name: 'hilo' } : tablePlan(request, 1, environment)),
  };
}
