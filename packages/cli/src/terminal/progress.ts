import type { ConformOptions, ConformProgress } from '../conform.ts';
import type { Reporter } from './reporter.ts';

/** Runs scenarios with their progress on stderr. An interrupt ends them in order, so that the database is cleaned up. */
export async function withProgress<T>(
  reporter: Reporter,
  isTerminal: boolean,
  work: (hooks: Pick<ConformOptions, 'onProgress' | 'signal'>) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort(new Error('interrupted'));
  const onProgress = (progress: ConformProgress): void => reporter.write('stderr', progressText(progress, isTerminal));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    return await work({ onProgress, signal: controller.signal });
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

/** A terminal gets one line that is rewritten, and a log a line for every hundred scenarios. */
function progressText({ orm, mode, done, total }: ConformProgress, isTerminal: boolean): string {
  const line = `${orm}, ${mode}: ${done} of ${total} run`;
  if (isTerminal) return `\r${line}${done === total ? '\n' : ''}`;
  return done === total || done % 100 === 0 ? `${line}\n` : '';
}
