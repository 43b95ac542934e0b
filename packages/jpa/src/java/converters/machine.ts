import type { DocumentShape } from '@jpa-bridge/core/internal';
import type { JavaType } from '../syntax/tree.ts';
import type { Explorer } from './explorer.ts';
import type { Instance, Value } from './values.ts';

/** What the library's methods need of the interpreter. */
export interface Machine {
  readonly explorer: Explorer;
  /** Collections may be changed only while classes and constants are set up, since they outlive a run. */
  readonly isInitializing: boolean;
  /** What a `new TypeReference<>() {}` stands for. */
  readonly inferredShape: DocumentShape | undefined;
  call(receiver: Value, name: string, values: readonly Value[]): Value;
  constantsOf(type: JavaType): readonly Instance[];
}

/** Each entry of these tables is under its method's name and number of arguments, as in `split/2`. */
export type Methods<Receiver> = ReadonlyMap<
  string,
  (receiver: Receiver, values: readonly Value[], machine: Machine) => Value
>;

export function methods<Receiver>(
  table: Record<string, (receiver: Receiver, values: readonly Value[], machine: Machine) => Value>,
): Methods<Receiver> {
  return new Map(
    Object.entries(table).flatMap(([keys, method]) => keys.split(' ').map((key) => [key, method] as const)),
  );
}
