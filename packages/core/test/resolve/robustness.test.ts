import { readJpa } from '@jpa-bridge/jpa';
import { listModels } from '@jpa-bridge/jpa-oracle';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkModel, DEFAULT_SETTINGS, DIALECTS, NAMINGS, PROVIDERS, resolveModel } from '../../src/internal.ts';

const samples = [];
for (const { folder } of listModels()) samples.push((await readJpa([folder])).value.declarations);

const membersOf = (declarations) => declarations.classes.flatMap((type) => type.members);
const allMembers = samples.flatMap(membersOf);
const allClasses = samples.flatMap((sample) => sample.classes);
const at = (items, position) => items[position % items.length] ?? {};
const classRef = ({ name = 'Missing' }) => ({ kind: 'class', name, arguments: [] });

/** Each breaks a model in a way that a person could. The numbers choose where, and with what. */
const MISTAKES = {
  dropClass: (model, a) => model.classes.splice(a % model.classes.length, 1),
  dropMember: (model, a, b) => at(model.classes, a).members?.splice(b % 4, 1),
  dropMapping: (model, a) => Object.assign(at(membersOf(model), a), { mapping: {} }),
  addMapping: (model, a, b) => Object.assign(at(membersOf(model), a).mapping ?? {}, at(allMembers, b).mapping),
  copyMapping: (model, a, b) => Object.assign(at(membersOf(model), a).mapping ?? {}, at(membersOf(model), b).mapping),
  addMember: (model, a, b) => at(model.classes, a).members?.push(structuredClone(at(allMembers, b))),
  copyMember: (model, a, b) =>
    membersOf(model).length > 0 && at(model.classes, a).members.push(structuredClone(at(membersOf(model), b))),
  retype: (model, a, b) => Object.assign(at(membersOf(model), a), { type: classRef(at(model.classes, b)) }),
  extend: (model, a, b) => Object.assign(at(model.classes, a), { superclass: classRef(at(model.classes, b)) }),
  rekind: (model, a, b) =>
    Object.assign(at(model.classes, a), { kind: at(['entity', 'mappedSuperclass', 'embeddable', 'unmapped'], b) }),
  annotateClass: (model, a, b) => {
    const { name, simpleName, kind, members, superclass } = at(model.classes, a);
    Object.assign(at(model.classes, a), at(allClasses, b), { name, simpleName, kind, members, superclass });
  },
};

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

const position = fc.noBias(fc.nat(100_000));
const mistakes = fc.array(fc.tuple(fc.constantFrom(...Object.keys(MISTAKES)), position, position), { maxLength: 6 });
const settings = fc.record({
  provider: fc.constantFrom(...PROVIDERS),
  naming: fc.constantFrom(...NAMINGS),
  dialect: fc.constantFrom(...DIALECTS),
});

test('a model with mistakes gives a whole model, and the input stays as it was', async () => {
  const property = fc.property(position, mistakes, settings, (sample, steps, chosen) => {
    const declarations = structuredClone(at(samples, sample));
    for (const [mistake, a, b] of steps) MISTAKES[mistake](declarations, a, b);
    const { value, diagnostics } = resolveModel(deepFreeze(structuredClone(declarations)), chosen);
    expect(checkModel(value).map(({ subject, message }) => `${subject}: ${message}`)).toEqual([]);
    expect(diagnostics.filter(({ location, subject, fix }) => !location || !subject || !fix)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

const location = { file: 'Chain.java', line: 1, column: 1 };
const long = { kind: 'class', name: 'java.lang.Long', arguments: [] };
const field = (name, type, mapping = {}) => ({ kind: 'field', name, type, modifiers: [], mapping, location });
const id = field('id', long, { id: { location } });
const link = (index) => classRef({ name: `C${index}` });

function resolveChain(length, describe) {
  const classes = Array.from({ length }, (_, index) => {
    const name = `C${index}`;
    const base = { kind: 'entity', name, simpleName: name, abstract: false, serializable: false, typeParameters: [] };
    return { ...base, members: [], location, ...describe(index, index === length - 1) };
  });
  const { value, diagnostics } = resolveModel(
    { classes, enums: [], converters: [], generators: [], defaults: {} },
    DEFAULT_SETTINGS,
  );
  expect(checkModel(value)).toEqual([]);
  return { entities: value.entities.length, codes: diagnostics.map(({ code }) => code) };
}

test('a long chain of relations is no problem', () => {
  const next = (index) => field('next', link(index + 1), { relations: [{ kind: 'manyToOne', location }] });
  expect(resolveChain(1500, (index, last) => ({ members: last ? [id] : [id, next(index)] }))).toEqual({
    entities: 1500,
    codes: [],
  });
});

test('inheritance without end is cut', () => {
  const { codes } = resolveChain(1500, (index, last) => (last ? { members: [id] } : { superclass: link(index + 1) }));
  expect(codes).toContain('inheritance-too-deep');
});

test.each([1, 2])('ids that derive from %i others, step after step, are refused', (width) => {
  const mapping = { id: { location }, relations: [{ kind: 'manyToOne', location }] };
  const ids = (index) => ['left', 'right'].slice(0, width).map((name) => field(name, link(index + 1), mapping));
  expect(resolveChain(1500, (index, last) => ({ members: last ? [id] : ids(index) })).codes).toContain('id-too-large');
});

test.each([
  [1, 1500],
  [2, 30],
])('embeddables that hold %i others, %i deep, are refused', (width, depth) => {
  const parts = (index) => ['left', 'right'].slice(0, width).map((name) => field(name, link(index + 1)));
  const { codes } = resolveChain(depth, (index, last) =>
    index === 0
      ? { members: [id, ...parts(index)] }
      : { kind: 'embeddable', members: last ? [field('value', long)] : parts(index) },
  );
  expect(codes).toContain('too-many-attributes');
});

test('many joins that name no column are each looked up once', () => {
  const mapping = {
    relations: [{ kind: 'manyToOne', location }],
    join: { columns: [{ referencedColumnName: 'none', location }], location },
  };
  const members = [id, ...Array.from({ length: 40 }, (_, index) => field(`next${index}`, link(0), mapping))];
  expect(resolveChain(1, () => ({ members })).codes).toEqual(Array(40).fill('unknown-referenced-column'));
});
