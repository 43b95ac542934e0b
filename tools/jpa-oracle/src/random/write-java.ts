import type { Blueprint, End, Relation } from './blueprint.ts';

const annotations = {
  manyToOne: ['ManyToOne', 'OneToMany'],
  oneToOne: ['OneToOne', 'OneToOne'],
  oneToManyByColumn: ['OneToMany'],
  oneToManyByTable: ['OneToMany'],
  manyToMany: ['ManyToMany', 'ManyToMany'],
} as const;

/** Written apart from the product's own Java writer, so that a fault there cannot hide one in the runtime. */
export function javaSource({ entities, relations }: Blueprint, packageName: string): string {
  const classes = entities.map(({ name, versioned }) => {
    const members = [
      '@Id Long id;',
      ...(versioned ? ['@Version int version;'] : []),
      'String name;',
      ...relations.flatMap((relation) => fieldsOf(relation, name)),
    ];
    return `@Entity @Getter @Setter\nclass ${name} {\n${members.map((member) => `  ${member}\n`).join('')}}\n`;
  });
  const imports = ['jakarta.persistence.*', 'java.util.*', 'lombok.Getter', 'lombok.Setter'].map(
    (name) => `import ${name};\n`,
  );
  return [`package ${packageName};\n`, imports.join(''), ...classes].join('\n');
}

function fieldsOf({ name, kind, owner, inverse }: Relation, entity: string): string[] {
  const [ownerAnnotation, inverseAnnotation] = annotations[kind];
  const mapping =
    kind === 'manyToMany' || kind === 'oneToManyByTable'
      ? `@JoinTable(name = "${name}", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))`
      : `@JoinColumn(name = "${name}_id")`;
  const fields: string[] = [];
  if (owner.entity === entity)
    fields.push(`@${ownerAnnotation}(${options(owner)}) ${mapping} ${declaration(owner, inverse)}`);
  if (inverse.entity === entity && inverse.attribute) {
    fields.push(
      `@${inverseAnnotation}(mappedBy = "${owner.attribute}", ${options(inverse)}) ${declaration(inverse, owner)}`,
    );
  }
  return fields;
}

function options({ eager, cascade, orphanRemoval }: End): string {
  const types = cascade.map((type) => `CascadeType.${type.toUpperCase()}`);
  return [
    `fetch = FetchType.${eager ? 'EAGER' : 'LAZY'}`,
    ...(types.length > 0 ? [`cascade = {${types.join(', ')}}`] : []),
    ...(orphanRemoval ? ['orphanRemoval = true'] : []),
  ].join(', ');
}

function declaration(end: End, other: End): string {
  return `${end.holdsMany ? `Set<${other.entity}>` : other.entity} ${end.attribute};`;
}
