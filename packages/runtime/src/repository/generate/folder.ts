import {
  type DeclaredRepositories,
  type Diagnostic,
  formatWith,
  type Model,
  type Outcome,
  withImportExtension,
} from '@jpa-bridge/core/internal';

import { classSource } from './class-source.ts';
import { repositoryDiagnostics } from './diagnostics.ts';
import { specialRole } from './java-types.ts';
import type { GeneratedRepositories } from './load.ts';
import { translateMethod } from './method.ts';
import { parametersOf } from './parameters.ts';
import { Project } from './project.ts';
import { ScriptTypes, Shapes, TYPES_MODULE } from './script-types.ts';
import type { RepositoryTarget } from './target.ts';

export async function writeFolder(
  model: Model,
  declared: DeclaredRepositories,
  target: RepositoryTarget,
): Promise<Outcome<GeneratedRepositories>> {
  const project = new Project(model, declared, target);
  const shapes = new Shapes(project);
  const diagnostics: Diagnostic[] = [];
  /** By the place of each declaration, since several repositories may inherit it. */
  const works = new Map<string, boolean>();
  const named = declared.repositories.map((repository) => ({ repository, name: project.claim(repository.name) }));
  const classes = named.flatMap(({ repository, name }) => {
    const place = { subject: repository.name, location: repository.location };
    const [className = ''] = repository.domain;
    const entity = project.entityOf(className);
    if (entity === undefined) {
      diagnostics.push(repositoryDiagnostics.create('repository-entity-unknown', place, className));
      return [];
    }
    if (repository.notCarried.length > 0)
      diagnostics.push(repositoryDiagnostics.create('repository-part-not-carried', place, repository.notCarried));
    const methods = repository.methods.map((method) => {
      const parameters = parametersOf(method);
      const bindable = parameters.filter(({ type }) => specialRole(type) === undefined);
      const translated = translateMethod({ project, repository, entity, method, parameters, bindable }, shapes);
      diagnostics.push(...translated.diagnostics);
      for (const key of method.declarations) works.set(key, translated.body !== undefined && works.get(key) !== false);
      return translated;
    });
    const types = new ScriptTypes(project, shapes);
    return { name, content: classSource({ project, repository, entity, name, methods, types }, diagnostics) };
  });

  const manager = `export type ${project.importedAs('EntityManager')} = ${target.manager(shapes.imports)};\n`;
  const types = [
    shapes.imports.print(),
    `/** The type of the entity manager inside a repository. */\n${manager}`,
    ...shapes.sources,
  ];
  const exports = classes.map(({ name }) => `export { ${name} } from './${name}.js';\n`).sort();
  const files = [
    { path: 'repositories/index.ts', content: `${exports.join('')}export type * from '${TYPES_MODULE}';\n` },
    { path: 'repositories/types.ts', content: types.join('\n') },
    ...classes.map(({ name, content }) => ({ path: `repositories/${name}.ts`, content })),
  ].map((file) => ({ ...file, editable: true as const }));
  const generated = [...works.values()].filter(Boolean).length;
  const output = await formatWith(target.loadFormatter, withImportExtension(files, target.importExtension));
  return { value: { files: output.value, generated }, diagnostics: [...diagnostics, ...output.diagnostics] };
}
