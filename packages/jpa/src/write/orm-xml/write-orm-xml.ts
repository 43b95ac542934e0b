import {
  compact,
  type Declarations,
  type DeclaredClass,
  type Diagnostic,
  type GeneratedFile,
  type Model,
  type Outcome,
  type Settings,
} from '@jpa-bridge/core/internal';
import type { ClassLoader } from '../../java/class-loader.ts';
import { type Hints, HINTS_VERSION, typeText } from '../../xml/hints.ts';
import { mergeOrmXml } from '../../xml/index.ts';
import { eventElement } from '../../xml/lifecycle.ts';
import { CLASS_ELEMENTS, constantName } from '../../xml/vocabulary.ts';
import { unlessBare } from '../declare/context.ts';
import { declareModel, shortfalls } from '../declare/declare-model.ts';
import { namedType } from '../declare/java-types.ts';
import { writeDiagnostics } from '../diagnostics.ts';
import { type Content, element, printDocument, textElement, type XmlNode } from '../xml-tree.ts';
import { attributesElement, beyondXml } from './attributes.ts';
import {
  associationOverrideElements,
  attributeOverrideElements,
  columnAttributes,
  generatorElement,
  joinElements,
  tableElement,
} from './parts.ts';
import { graphElements, queryElements } from './queries.ts';

const NAMESPACE = 'https://jakarta.ee/xml/ns/persistence/orm';
const NO_SOURCES: ClassLoader = { loadClass: () => undefined, loadConverter: () => undefined, loadType: namedType };
const NO_ANNOTATIONS: Declarations = { classes: [], enums: [], converters: [], generators: [], defaults: {} };

/**
 * Writes `orm.xml` for Jakarta Persistence 3.2. It maps the classes that `writeJava` writes, and can also be read back
 * on its own: field types and settings stand in `<?jpa-bridge ?>` instructions, which providers skip.
 */
export function writeOrmXml(model: Model): Outcome<GeneratedFile[]> {
  const { value: declared, diagnostics } = declareModel(model, 'xml');
  const file = { path: 'orm.xml', content: printDocument(mappingsElement(declared.declarations, model.settings)) };
  // The schema allows less than annotations do, so it is the text that is held against the model.
  const reread = mergeOrmXml(
    [{ file: file.path, text: file.content }],
    NO_ANNOTATIONS,
    NO_SOURCES,
    model.settings.provider,
  ).value;
  const missed = shortfalls({ model: declared.model, declarations: reread }, 'xml');
  return { value: [file], diagnostics: [...diagnostics, ...missed, ...declared.declarations.classes.flatMap(unseen)] };
}

function hint<Kind extends keyof Hints>(data: Hints[Kind] | undefined): Content {
  return data && { kind: 'hint', data };
}

function mappingsElement({ classes, enums, converters, defaults }: Declarations, settings: Settings): XmlNode {
  const outsideIds = classes
    .flatMap(({ members }) => members)
    .flatMap(({ mapping }) => (mapping.id ? [] : (mapping.generators ?? [])));
  const generators = [...new Map(outsideIds.map((generator) => [generator.name, generator])).values()];
  return element(
    'entity-mappings',
    {
      xmlns: NAMESPACE,
      'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
      'xsi:schemaLocation': `${NAMESPACE} ${NAMESPACE}/orm_3_2.xsd`,
      version: '3.2',
    },
    hint<'file'>({ version: HINTS_VERSION, settings, defaults: unlessBare(defaults) }),
    enums.map(({ name, constants }) =>
      hint<'file'>({
        enum: name,
        constants: constants.map((each) =>
          each.value === undefined ? each.name : { name: each.name, value: each.value },
        ),
      }),
    ),
    textElement('access', 'FIELD'),
    ['sequence', 'table'].map((kind) =>
      generators.filter((generator) => generator.kind === kind).map(generatorElement),
    ),
    // Inside an entity, Hibernate would refuse them as duplicates of the annotations.
    queryElements(classes.flatMap(({ queries = [] }) => queries)),
    Object.entries(CLASS_ELEMENTS).map(([name, kind]) =>
      classes.filter((type) => type.kind === kind).map((type) => classElement(name, type, classes)),
    ),
    converters.map(({ name, attributeType, databaseType }) =>
      element(
        'converter',
        { class: name },
        hint<'converter'>({ attributeType: typeText(attributeType), databaseType: typeText(databaseType) }),
      ),
    ),
  );
}

function classElement(name: string, type: DeclaredClass, classes: readonly DeclaredClass[]): XmlNode {
  const { discriminatorColumn: discriminator, inheritance } = type;
  const idClass = classes.find((other) => other.name === type.idClass?.name);
  const fields = idClass?.members.map((member) => ({ name: member.name, type: typeText(member.type) }));
  const abstract = (type.abstract && type.kind === 'entity') || undefined;
  return element(
    name,
    { class: type.name, name: type.entityName },
    hint<'class'>(
      unlessBare({ abstract, extends: type.superclass?.name, extensions: type.extensions, callbacks: type.callbacks }),
    ),
    textElement('description', type.doc),
    tableElement('table', type.table),
    type.secondaryTables?.map((table) => tableElement('secondary-table', table, 'primary-key-')),
    joinElements(type.primaryKeyJoin, 'primary-key-'),
    fields && element('id-class', { class: idClass?.name }, hint<'idClass'>({ fields })),
    inheritance && element('inheritance', { strategy: inheritance.strategy && constantName(inheritance.strategy) }),
    textElement('discriminator-value', type.discriminatorValue),
    discriminator &&
      element('discriminator-column', {
        ...columnAttributes(discriminator),
        'discriminator-type': discriminator.type?.toUpperCase(),
      }),
    type.lifecycle?.methods?.map((method) => element(eventElement(method.event), { 'method-name': method.name })),
    attributeOverrideElements(type.attributeOverrides),
    associationOverrideElements(type.associationOverrides),
    graphElements(type.fetchPlans),
    attributesElement(type.members),
  );
}

/** The hints that are not simply called after their annotation. */
const ANNOTATIONS: Readonly<Record<string, string>> = {
  jdbcType: '@JdbcTypeCode',
  timestamp: 'an automatic timestamp',
  converter: '@Convert',
  restriction: '@SQLRestriction',
  joinTableRestriction: '@SQLJoinTableRestriction',
  sqlDelete: '@SQLDelete',
  sqlDeleteAll: '@SQLDeleteAll',
  versioned: '@OptimisticLock',
};

/** Reports what stands only in instructions. */
function unseen({ simpleName, extensions, members }: DeclaredClass): Diagnostic[] {
  const report = (subject: string, hinted: object): Diagnostic[] => {
    const parts = Object.keys(compact(hinted)).map(
      (key) => ANNOTATIONS[key] ?? `@${key.charAt(0).toUpperCase()}${key.slice(1)}`,
    );
    return parts.length > 0 ? [writeDiagnostics.create('orm-xml-extension', { subject }, { parts })] : [];
  };
  return [
    ...report(simpleName, extensions ?? {}),
    ...members.flatMap((member) => {
      const { extensions: own, ...rest } = beyondXml(member);
      return report(`${simpleName}.${member.name}`, {
        ...own,
        auditing: undefined,
        generatedOn: undefined,
        unwritten: undefined,
        ...rest,
      });
    }),
  ];
}
