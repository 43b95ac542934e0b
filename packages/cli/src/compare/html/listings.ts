import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { GeneratedFile, Model } from '@jpa-bridge/core';
import { decodeSource, type Entity, entityName, lowerModel, type OrmFeatures } from '@jpa-bridge/core/internal';
import { byOrm, CAPABILITIES } from '../adapters.ts';
import type { Analysis } from '../run.ts';
import type { EntitySources, Listing, PageService } from './page-data.ts';

/** Each entity's source, and the code that each ORM gets for it. */
export function listingsOf({ model, root, files }: Analysis): Pick<PageService, 'listings' | 'sources'> {
  const listings: Listing[] = [];
  const positions = new Map<string, number | undefined>();
  const add = (key: string, make: () => Listing | undefined): number | undefined => {
    if (!positions.has(key)) {
      const listing = make();
      positions.set(key, listing && listings.push(listing) - 1);
    }
    return positions.get(key);
  };
  const classes = byOrm((orm) => classesByEntity(model, CAPABILITIES[orm].layout(model)));
  const sourceOf = ({ location }: Entity): EntitySources['source'] => {
    const listing = location && add(`source ${location.file}`, () => readSource(location.file, root));
    return location && listing !== undefined ? { listing, line: location.line } : undefined;
  };
  const sources = model.entities.map((entity) => ({
    entity: entity.name,
    source: sourceOf(entity),
    translations: byOrm((orm) => {
      const found = (classes[orm].get(entity.name) ?? []).flatMap((name) => excerpt(files[orm], name) ?? []);
      return [...new Set(found.flatMap((each) => add(`${orm} ${each.file}:${each.firstLine}`, () => each) ?? []))];
    }),
  }));
  return { listings, sources };
}

export function relativeTo(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}

/** The class that holds each entity, then those that were invented for its join, collection and secondary tables. */
function classesByEntity(model: Model, features: OrmFeatures): Map<string, string[]> {
  const { classes } = lowerModel(model, features).value;
  const invented = new Set(classes.filter(({ traits }) => traits.role).map(({ name }) => name));
  return new Map(
    classes
      .filter(({ kind, traits }) => kind === 'table' && !traits.role)
      .flatMap((owner) => {
        const helpers = owner.fields.flatMap((field) =>
          field.kind === 'inverse' && !field.traits.invented && invented.has(field.target) ? [field.target] : [],
        );
        const held = [entityName(owner), ...(owner.traits.merged ?? []).map(({ entity }) => entity)];
        return held.map((entity) => [entity, [owner.name, ...helpers]] as [string, string[]]);
      }),
  );
}

function excerpt(files: readonly GeneratedFile[], className: string): Listing | undefined {
  const schema = files.find((file) => file.path.endsWith('.prisma'));
  if (schema) return prismaModel(schema, className);
  const file =
    files.find((each) => each.path === `${className}.ts`) ??
    files.find(({ content }) => content.includes(` class ${className} `));
  return file && withoutImports(file.path, file.content);
}

function prismaModel({ path: file, content }: GeneratedFile, name: string): Listing | undefined {
  const lines = content.split('\n');
  const opening = lines.indexOf(`model ${name} {`);
  if (opening < 0) return undefined;
  const start = lines.findLastIndex((line, index) => index < opening && !line.startsWith('///')) + 1;
  return { file, firstLine: start + 1, text: lines.slice(start, lines.indexOf('}', opening) + 1).join('\n') };
}

function readSource(file: string, root: string): Listing | undefined {
  try {
    return withoutImports(relativeTo(root, file), decodeSource(readFileSync(file)));
  } catch {
    // The page says that the entity has no source.
    return undefined;
  }
}

/** A licence header and imports would fill the pane. */
function withoutImports(file: string, content: string): Listing {
  const text = content.replace(/\r\n?/g, '\n');
  const last = [...text.matchAll(/^(?:import|package)\s[^;]*;\n+/gm)].at(-1);
  const start = last ? last.index + last[0].length : 0;
  return { file, firstLine: text.slice(0, start).split('\n').length, text: text.slice(start).trimEnd() };
}
