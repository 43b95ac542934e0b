import type { Declarations, Diagnostic, Outcome, Provider, UnitDefaults } from '@jpa-bridge/core/internal';
import { readAnnotated } from '../java/annotated.ts';
import { withEntityCallbacks } from '../java/callbacks.ts';
import { completeDeclarations } from '../java/complete.ts';
import { javaDiagnostics } from '../java/diagnostics.ts';
import { relevantFindings } from '../java/findings.ts';
import type { SourceLoader } from '../java/source-loader.ts';
import { type JavaType, qualifier } from '../java/syntax/tree.ts';
import { mergeOrmXml, type XmlSource } from '../xml/index.ts';
import { projectDiagnostics } from './diagnostics.ts';
import { type Disk, startOf } from './disk.ts';
import { withQueryFiles } from './query-files.ts';
import type { Project } from './project.ts';
import { findSeeds } from './sources.ts';
import type { ChosenUnit } from './units.ts';
import { withInheritedGroups } from './validation-groups.ts';

export interface Inputs {
  readonly project: Project;
  readonly chosen: ChosenUnit;
  readonly mappingFiles: readonly XmlSource[];
  readonly defaults: UnitDefaults;
  readonly provider: Provider;
}

/** Annotations first, then the mapping files over them, then whatever the result refers to. */
export function readDeclarations(
  { project, chosen, mappingFiles, defaults, provider }: Inputs,
  loader: SourceLoader,
  disk: Disk,
): Outcome<Declarations> {
  const { classPath } = loader.symbols.names;
  const unlisted: JavaType[] = [];
  const isWanted = (type: JavaType): boolean => {
    const holds = chosen.holds(type.qualifiedName, classPath.pathOf(type.file));
    if (!holds) unlisted.push(type);
    return holds;
  };
  const isExcluded = ({ file }: JavaType): boolean => {
    const path = classPath.pathOf(file);
    return path !== undefined && project.isExcluded(path);
  };
  const seeds = findSeeds(project, disk);
  const listed = findListedFiles(project, chosen, loader);
  const files = [...new Set([...seeds.files, ...listed.value])];
  const annotated = readAnnotated({ ...seeds, files, isWanted }, loader);
  const merged =
    mappingFiles.length > 0
      ? mergeOrmXml(mappingFiles, annotated.value, loader, provider)
      : { ...annotated, diagnostics: [] };
  const annotations = !mappingFiles.some(({ text }) =>
    /<(?:\w+:)?xml-mapping-metadata-complete/.test(text.replace(/<!--[^]*?(?:-->|$)/g, '')),
  );
  const completed = completeDeclarations(merged.value, loader, { annotations, isExcluded });
  const groups = defaults.validationGroups && withInheritedGroups(defaults.validationGroups, loader.symbols);
  const whole = {
    ...withQueryFiles(completed.value, project, disk),
    defaults: { ...defaults, ...(groups && { validationGroups: groups }), ...completed.value.defaults },
  };
  const listening = withEntityCallbacks(whole, loader.symbols);
  const { value } = listening;

  const read = new Set([...value.classes, ...value.converters].map(({ name }) => name));
  const leftOut = unlisted
    .filter(({ qualifiedName }) => !read.has(qualifiedName))
    .map(({ name, file, span }) =>
      projectDiagnostics.create(
        'entity-unlisted',
        { subject: name, location: file.source.locate(span) },
        chosen.unit?.name ?? '',
      ),
    );
  const steps = [classPath, listed, annotated, merged, completed, listening].flatMap(({ diagnostics }) => diagnostics);
  return {
    value,
    diagnostics: [...steps, ...leftOut, ...findTwins(value, project, loader, disk), ...relevantFindings(value, loader)],
  };
}

/** The classes that the unit lists are read wherever they lie, provided that the unit itself is among the given files. */
function findListedFiles(
  { given, isExcluded }: Project,
  { unit }: ChosenUnit,
  { symbols: { names } }: SourceLoader,
): Outcome<string[]> {
  const diagnostics: Diagnostic[] = [];
  const value = (unit && given.includes(unit.path) ? unit.classes : []).flatMap(({ name, location }) => {
    const type = names.findAnywhere(name);
    if (!type) diagnostics.push(projectDiagnostics.create('unit-entry-missing', { location }, name));
    const path = type && names.classPath.pathOf(type.file);
    return path === undefined || isExcluded(path) ? [] : path;
  });
  return { value, diagnostics };
}

/** Superclasses, embeddables and enums that a second given file declares too. Entities are checked as they are read. */
function findTwins(
  { classes, enums }: Declarations,
  { given }: Project,
  { symbols: { names } }: SourceLoader,
  disk: Disk,
): Diagnostic[] {
  return [...classes.filter(({ kind }) => kind !== 'entity'), ...enums].flatMap(
    ({ name, simpleName: subject, location }) =>
      names.classPath
        .filesOf(qualifier(name), subject)
        .filter((path) => disk.display(path) !== location.file && given.includes(path))
        .map((path) =>
          javaDiagnostics.create('class-duplicate', { subject, location: startOf(disk.display(path)) }, location.file),
        ),
  );
}
