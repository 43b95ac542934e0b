import picocolors from 'picocolors';
import { hidePasswords } from '../database/url.ts';
import type { Result } from '../result.ts';
import { renderDiagnostics } from './diagnostics.ts';
import type { Colors } from './text.ts';

interface Stream {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

export interface ReportFlags {
  readonly json?: boolean;
  readonly verbose?: boolean;
}

/** All that a run prints passes through here, which is what keeps passwords out of it. */
export class Reporter {
  exitCode = 0;
  readonly #streams: Streams;

  constructor(streams: Streams) {
    this.#streams = streams;
  }

  write(stream: keyof Streams, text: string): void {
    this.#streams[stream].write(hidePasswords(text));
  }

  report(
    result: Result<object>,
    { json, verbose = false }: ReportFlags,
    summarise: (colors: Colors) => string[],
  ): void {
    const { ok, value, diagnostics } = result;
    this.exitCode = ok ? 0 : 1;
    this.#print('stderr', (colors) => renderDiagnostics(diagnostics, verbose, colors));
    if (json) this.#printJson({ formatVersion: 1, ok, ...value, diagnostics });
    else this.#print('stdout', summarise);
  }

  #printJson(value: object): void {
    // String by string, so that hiding cannot break the syntax.
    const hide = (_: string, item: unknown): unknown => (typeof item === 'string' ? hidePasswords(item) : item);
    this.#streams.stdout.write(`${JSON.stringify(value, hide, 2)}\n`);
  }

  #print(stream: keyof Streams, render: (colors: Colors) => string[]): void {
    const lines = render(picocolors.createColors(this.#streams[stream].isTTY === true && picocolors.isColorSupported));
    if (lines.length > 0) this.write(stream, `${lines.join('\n')}\n`);
  }
}
