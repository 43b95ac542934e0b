import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { run } from '../src/terminal/program.ts';

export function entity(name: string, body = '', annotations = '') {
  return `package shop;
import jakarta.persistence.*;
import java.util.*;
@Entity ${annotations}
public class ${name} {
  @Id Long id;
  ${body}
}
`;
}

export const shop = {
  'src/Customer.java': entity(
    'Customer',
    'String fullName;\n  @OneToMany(mappedBy = "customer") List<Purchase> purchases;',
  ),
  'src/Purchase.java': entity('Purchase', '@ManyToOne Customer customer;'),
};

export function write(files: Record<string, string | Uint8Array>) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Makes a folder with these files the working directory for the rest of the test. */
export function enter(files: Record<string, string | Uint8Array>) {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'jpa bridge é-')));
  process.chdir(folder);
  write(files);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
}

/** Every file and folder below, with its content. */
export function snapshot(folder = '.') {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
      const file = path.join(entry.parentPath, entry.name);
      return [path.relative(folder, file), entry.isFile() ? readFileSync(file, 'utf8') : null];
    }),
  );
}

export async function cli(line: string, ...more: string[]) {
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
  const args = [...line.split(' ').filter(Boolean), ...more];
  const code = await run(args, { stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...output };
}

/** The exit code, the JSON result, and the codes of its errors and warnings. */
export async function json(line: string, ...more: string[]) {
  const { code, stdout } = await cli(line, ...more, '--json');
  const result = JSON.parse(stdout);
  const problems = result.diagnostics.filter(({ severity }) => severity !== 'note').map((item) => item.code);
  return { code, problems, ...result };
}
