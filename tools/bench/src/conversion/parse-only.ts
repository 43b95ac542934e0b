// The yardstick: parses every Java file under the given folders with the converter's parser, and does nothing else.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';

await Parser.init();
const grammar = createRequire(import.meta.url).resolve('tree-sitter-java/tree-sitter-java.wasm');
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const folder of process.argv.slice(2)) {
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    if (file.endsWith('.java')) parser.parse(readFileSync(path.join(folder, file), 'utf8'))?.delete();
}
