// The models of a generated schema.prisma are ours. Its generators, and most settings of its datasource, are the user's.
import { TOKEN } from '../read/outline.ts';
import { printClient } from './printer.ts';

interface Block {
  /** Empty for what follows the last block. */
  readonly keyword: string;
  /** The comments and blank lines above it. */
  readonly lead: string;
  readonly text: string;
}

/** The lines of a datasource that follow from the model. Its name is among them, as each `@db.` repeats it. */
const MODEL_LINE = /^\s*(datasource\s|\/\/\/\s*@jpa(?![\w.-])|(provider|schemas)\s*=)/;
const JPA_GENERATOR = /^generator\s+jpa\b|^\s*provider\s*=.*jpa-bridge-prisma/m;

/** How `convert` writes over an earlier schema.prisma. */
export const sharedSchema = {
  /** The schema as it is written with no option and no change of the user's. An edit that shows here would be lost. */
  ownPart(text: string): string {
    const { source, models } = partsOf(text);
    return [printClient(), source ? `${modelLines(source).join('\n')}\n}\n` : '', models].join('\n');
  },

  /** Whether the file has no model yet, and no other database, as after `prisma init`. */
  awaitsModels(current: string, generated: string): boolean {
    const [old, fresh] = [partsOf(current), partsOf(generated)];
    const identity = (source?: Block): string =>
      String(source && modelLines(source).filter((line) => /^(datasource| {2}provider) /.test(line))).replace(
        / +/g,
        ' ',
      );
    return old.models === '' && (!old.source || identity(old.source) === identity(fresh.source));
  },

  /** The generated schema, with the user's generators and settings from the current one. */
  merge(current: string, generated: string): string {
    const [old, fresh] = [partsOf(current), partsOf(generated)];
    if (old.settings.length === 0) return generated;
    const hasJpa = old.settings.some(({ text }) => JPA_GENERATOR.test(text));
    const kept = old.settings.map((block) => {
      if (block === old.source && fresh.source) return mergeSource(block, fresh.source);
      // Nothing in this one is the user's, so it takes up what the options now say.
      return block.text === printClient() ? { ...block, text: fresh.settings[0]?.text ?? block.text } : block;
    });
    const added = fresh.settings.filter((block) =>
      block === fresh.source ? !old.source : !hasJpa && JPA_GENERATOR.test(block.text),
    );
    const isSame = added.length === 0 && kept.every(({ text }, at) => text === old.settings[at]?.text);
    if (isSame && old.models === fresh.models) return current;
    return [...[...kept, ...added].map(({ lead, text }) => (lead + text).replace(/^\n+/, '')), fresh.models].join('\n');
  },
};

function mergeSource(old: Block, fresh: Block): Block {
  const lines = modelLines(fresh);
  if (modelLines(old).join('\n') === lines.join('\n')) return old;
  const own = bodyOf(old).filter((line) => !MODEL_LINE.test(line));
  const users = own.join('\n').replace(/^\n+|\s+$/g, '');
  return { ...old, text: `${lines.join('\n')}\n${users && `\n${users}\n`}}\n` };
}

function bodyOf({ text }: Block): string[] {
  return text.slice(0, text.lastIndexOf('}')).trimEnd().split('\n');
}

/** As they are printed: a longer name among the user's settings moves each `=`. */
function modelLines(source: Block): string[] {
  return bodyOf(source)
    .filter((line) => MODEL_LINE.test(line))
    .map((line) => line.replace(/^\s*(provider|schemas)\s*=\s*/, (_, name: string) => `  ${name.padEnd(8)} = `));
}

function partsOf(text: string): { settings: Block[]; source: Block | undefined; models: string } {
  const blocks = blocksOf(text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n'));
  const settings = blocks.filter(({ keyword }) => keyword === 'generator' || keyword === 'datasource');
  const models = blocks.filter((block) => !settings.includes(block)).map((block) => block.lead + block.text);
  return {
    settings,
    source: settings.find(({ keyword }) => keyword === 'datasource'),
    models: models.join('').replace(/^\n+/, '').replace(/\s+$/, '\n').replace(/^\n$/, ''),
  };
}

function blocksOf(schema: string): Block[] {
  const blocks: Block[] = [];
  let [lead, text, depth, isClosed] = ['', '', 0, false];
  for (const [token] of `${schema}\n`.matchAll(TOKEN)) {
    if (text === '' && /^(\s*$|\/[/*])/.test(token)) lead += token;
    else text += token;
    if (token === '{') depth++;
    if (token === '}') isClosed = --depth === 0;
    if (!isClosed || token !== '\n') continue;
    blocks.push({ keyword: /\w+/.exec(text)?.[0] ?? '', lead, text });
    [lead, text, isClosed] = ['', '', false];
  }
  return [...blocks, { keyword: '', lead, text }];
}
