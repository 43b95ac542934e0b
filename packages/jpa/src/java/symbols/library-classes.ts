// What library classes declare, for those that models extend or store and that live in jars.
import { lastSegment, qualifier } from '../syntax/tree.ts';

const GENERATED_ID = '@Id @GeneratedValue';
const REVISION = `${GENERATED_ID} int id; long timestamp;`;
const converter = (from: string, to: string): string => `class $ implements AttributeConverter<${from}, ${to}> {}`;

/** `$` stands for the class's simple name. */
const DECLARATIONS = new Map(
  Object.entries({
    ...Object.fromEntries(
      ['orm.panache', 'orm.panache.kotlin', 'reactive.panache'].flatMap((flavour) => [
        [`io.quarkus.hibernate.${flavour}.PanacheEntityBase`, 'abstract class $ {}'],
        [
          `io.quarkus.hibernate.${flavour}.PanacheEntity`,
          `@MappedSuperclass abstract class $ { ${GENERATED_ID} Long id; }`,
        ],
      ]),
    ),
    'org.springframework.data.jpa.domain.AbstractPersistable': `
      @MappedSuperclass abstract class $<PK extends java.io.Serializable> { ${GENERATED_ID} PK id; }`,
    'org.springframework.data.jpa.domain.AbstractAuditable': `
      @MappedSuperclass abstract class $<U, PK extends java.io.Serializable> extends AbstractPersistable<PK> {
        @ManyToOne U createdBy;
        @org.springframework.data.annotation.CreatedDate java.time.Instant createdDate;
        @ManyToOne U lastModifiedBy;
        @org.springframework.data.annotation.LastModifiedDate java.time.Instant lastModifiedDate;
      }`,
    'org.springframework.data.domain.AbstractAggregateRoot': 'class $<A> {}',
    'org.springframework.hateoas.RepresentationModel': 'class $<T> {}',
    'org.hibernate.envers.DefaultRevisionEntity': `@MappedSuperclass class $ { ${REVISION} }`,
    'org.hibernate.envers.RevisionMapping': `@MappedSuperclass class $ { ${REVISION} }`,
    'play.db.jpa.GenericModel': '@MappedSuperclass class $ {}',
    'play.db.jpa.Model': `@MappedSuperclass class $ { ${GENERATED_ID} Long id; }`,
    'org.hibernate.type.YesNoConverter': converter('Boolean', 'Character'),
    'org.hibernate.type.TrueFalseConverter': converter('Boolean', 'Character'),
    'org.hibernate.type.NumericBooleanConverter': converter('Boolean', 'Integer'),
    'org.springframework.data.jpa.convert.threeten.Jsr310JpaConverters': `class $ {
      ${['LocalDate', 'LocalTime', 'LocalDateTime', 'Instant']
        .map((name) => converter(`java.time.${name}`, 'java.util.Date').replace('$', `${name}Converter`))
        .join('\n')}
      ${converter('java.time.ZoneId', 'String').replace('$', 'ZoneIdConverter')}
    }`,
    'java.time.DayOfWeek': 'enum $ { MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY }',
    'java.time.Month': `enum $ {
      JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER }`,
    'java.time.temporal.ChronoUnit': `enum $ { NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, HALF_DAYS, DAYS, WEEKS,
      MONTHS, YEARS, DECADES, CENTURIES, MILLENNIA, ERAS, FOREVER }`,
    'java.util.concurrent.TimeUnit':
      'enum $ { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS }',
    'java.math.RoundingMode': 'enum $ { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY }',
  }),
);

export function isLibraryClass(name: string): boolean {
  return DECLARATIONS.has(name);
}

/** The Java source that stands in for a top-level library class. */
export function librarySource(name: string): string | undefined {
  const declaration = DECLARATIONS.get(name)?.replace('$', lastSegment(name));
  return declaration && `package ${qualifier(name)}; import jakarta.persistence.*; public ${declaration}`;
}
