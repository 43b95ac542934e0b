import type { DeclaredClass, GeneratedFile, Model, Outcome } from '@jpa-bridge/core/internal';
import { unportedCallbacks } from '../declare/callbacks.ts';
import { type Declared, declareModel, shortfalls } from '../declare/declare-model.ts';
import { writeDiagnostics } from '../diagnostics.ts';
import { Imports } from './imports.ts';
import { printPersistenceXml } from './persistence-xml.ts';
import { printClass, printConverter, printEnum } from './types.ts';

/**
 * Writes Jakarta Persistence classes for Java 17, in package folders, and the `META-INF/persistence.xml` under whose
 * provider, naming and dialect they map this model. Converters are scaffolds that pass the column's value through.
 */
export function writeJava(model: Model): Outcome<GeneratedFile[]> {
  const { value: declared, diagnostics } = declareModel(model, 'java');
  const converters = declared.model.converters.map(({ name, location }) =>
    writeDiagnostics.create('jpa-needs-code', { subject: name, location }, { kind: 'converter', name }),
  );
  const unit = {
    path: 'META-INF/persistence.xml',
    content: printPersistenceXml(declared.declarations, model.settings),
  };
  return {
    value: [...javaFiles(declared), unit],
    diagnostics: [...diagnostics, ...shortfalls(declared, 'java'), ...converters, ...unportedCallbacks(model)],
  };
}

function javaFiles({ model, declarations: { classes, enums, converters } }: Declared): GeneratedFile[] {
  const names = new Set([...classes, ...enums, ...converters].map(({ name }) => name));
  const byName = new Map(classes.map((type) => [type.name, type]));
  const lineageOf = (name: string): DeclaredClass[] => {
    const type = byName.get(name);
    return type ? [...lineageOf(type.superclass?.name ?? ''), type] : [];
  };
  const file = (name: string, print: (imports: Imports) => string): GeneratedFile => {
    const imports = new Imports(name, names);
    const body = print(imports);
    return { path: `${name.replaceAll('.', '/')}.java`, content: imports.header() + body };
  };
  return [
    ...classes.map((type) =>
      file(type.name, (imports) => printClass(type, lineageOf, model.settings.provider, imports)),
    ),
    ...enums.map((type) => file(type.name, (imports) => printEnum(type, imports))),
    ...converters.map((type, position): GeneratedFile => {
      const original = model.converters[position]?.attributeType;
      return { ...file(type.name, (imports) => printConverter(type, original, imports)), scaffold: true };
    }),
  ];
}
