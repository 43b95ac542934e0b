import { JpaType } from './jpa-type.js';

export function converted<Value, Stored>(
  name: string,
  converter: {
    readonly convertsNull?: boolean;
    toDatabase(value: Value): Stored | null;
    fromDatabase(stored: Stored): Value | null;
  },
  { jpa }: JpaType<NoInfer<Stored>>,
): JpaType<Value> {
  return new JpaType<Value>({
    ...jpa,
    converter: name,
    readUnconverted: (stored, platform) => jpa.read(stored, platform),
    readNull: converter.convertsNull ? () => converter.fromDatabase(null as Stored) : undefined,
    read: (stored, platform) => converter.fromDatabase(jpa.read(stored, platform)) as Value,
    write: (value) => {
      const stored = converter.toDatabase(value);
      return stored == null ? null : jpa.write(stored);
    },
  });
}
