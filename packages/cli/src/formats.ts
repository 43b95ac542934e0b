export const INPUT_FORMATS = ['java', 'orm-xml', 'typeorm', 'mikro-orm', 'prisma', 'json'] as const;
export const OUTPUT_FORMATS = ['typeorm', 'mikro-orm', 'prisma', 'java', 'orm-xml', 'json', 'sql'] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export const FORMAT_TITLES: Readonly<Record<OutputFormat, string>> = {
  typeorm: 'TypeORM',
  'mikro-orm': 'MikroORM',
  prisma: 'Prisma',
  java: 'Java',
  'orm-xml': 'orm.xml',
  json: 'JSON',
  sql: 'SQL',
};

export function isOrm(format: OutputFormat): format is 'typeorm' | 'mikro-orm' | 'prisma' {
  return format === 'typeorm' || format === 'mikro-orm' || format === 'prisma';
}
