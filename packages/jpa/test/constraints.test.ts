import { diffModels, type Model, resolveModel } from '@jpa-bridge/core';
import { expect, test } from 'vitest';
import { writeJava, writeOrmXml } from '../src/write/index.ts';
import { type Files, java, readFiles } from './support/java.ts';

const IMPORTS =
  'import jakarta.validation.*; import jakarta.validation.constraints.*; import org.hibernate.validator.constraints.URL;';
const source = (code: string): Files => ({ 'A.java': java(IMPORTS + code) });

async function resolved(files: Files, properties?: Record<string, string>) {
  const read = await readFiles(files, { properties });
  const { value: model, diagnostics } = resolveModel(read.declarations, read.settings);
  return {
    model,
    lines: [...read.diagnostics, ...diagnostics].map(({ subject, message }) => `${subject}: ${message}`),
  };
}

const shown = ({ entities }: Model): string[] =>
  entities.flatMap(({ constraints = [] }) =>
    constraints.map(({ attribute, kind, when }) => [attribute, kind, ...(when ?? [])].join(' ')),
  );

test('reports each constraint that cannot be checked', async () => {
  const { model, lines } = await resolved(
    source(`@Constraint(validatedBy = IbanCheck.class) @NotNull @interface Iban {}
      interface Named { @NotNull String getName(); }
      class Plain { @NotNull String helper; }
      @Entity @Iban class A extends Plain implements Named {
        @Id Long id;
        @Iban String iban;
        @URL String site;
        @Pattern(regexp = "a++") String greedy;
        @Size(min = Limits.SHORTEST) String bounded;
        @Past String text;
        @Transient @NotNull String draft;
        @URL(groups = Named.class) String unchecked;
        String first;
        @NotBlank String getFirst() { return first.trim(); }
        @AssertTrue boolean isConsistent() { return id > 0; }
      }`),
  );
  expect(shown(model)).toEqual(['iban NotNull']);
  expect(lines.toSorted()).toEqual([
    'A.bounded: @Size is not checked: its "min" is not known.',
    'A.consistent: @AssertTrue is not checked: it stands on a getter with logic.',
    'A.draft: @NotNull is not checked: it stands on no persistent attribute.',
    'A.first: @NotBlank is not checked: it stands on a getter with logic.',
    'A.greedy: @Pattern is not checked: its regular expression has no certain equal in JavaScript.',
    'A.iban: @Iban is not checked: it has a validator of its own, IbanCheck.',
    'A.site: @URL is not checked: it is not among those that are translated.',
    'A.text: @Past is not checked: it is not known for this type.',
    'A: @Iban is not checked: it has a validator of its own, IbanCheck.',
    'A: @NotNull is not checked: it stands in an interface.',
    'A: @NotNull is not checked: it stands on no persistent attribute.',
    'Plain.helper: @NotNull is not checked: it stands on no persistent attribute.',
  ]);
});

test.each([
  [{}, ['name NotNull']],
  [{ 'jakarta.persistence.validation.mode': 'callback' }, ['name NotNull']],
  [{ 'jakarta.persistence.validation.mode': 'none' }, ['name NotNull request']],
  [{ 'javax.persistence.validation.mode': 'ddl' }, ['name NotNull request']],
  [
    { 'jakarta.persistence.validation.group.pre-persist': 'app.Fresh' },
    ['name NotNull update request', 'name Null insert'],
  ],
])('under %j the constraints are %j', async (properties, expected) => {
  const files = source(
    'interface Fresh {} @Entity class A { @Id Long id; @NotNull @Null(groups = Fresh.class) String name; }',
  );
  expect(shown((await resolved(files, properties)).model)).toEqual(expected);
});

test.each([
  ['Java', 'auto', writeJava],
  ['Java', 'none', writeJava],
  ['orm.xml', 'auto', writeOrmXml],
  ['orm.xml', 'none', writeOrmXml],
])('%s keeps constraints in the mode %s', async (_, mode, write) => {
  const { model } = await resolved(
    source(`@Embeddable class Place { @NotBlank(message = "say \\"where\\"") String city; }
      @MappedSuperclass class Base { @Id Long id; @Max(9007199254740993L) Long big; }
      @Entity class B extends Base {}
      @Entity class A extends Base {
        @Pattern(regexp = "\\\\d+", flags = Pattern.Flag.DOTALL) @Size(max = 9) String code;
        @DecimalMin(value = "0.10", inclusive = false) BigDecimal price;
        @Valid @Embedded Place home;
        @ElementCollection List<@Valid Place> stops;
        @NotEmpty @ElementCollection Map<@NotBlank String, @Min(1) Integer> counts;
      }`),
    { 'jakarta.persistence.validation.mode': mode },
  );
  expect(shown(model)).toHaveLength(10);
  const written = write(model);
  expect(written.diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  const back = await resolved(Object.fromEntries(written.value.map(({ path, content }) => [path, content])));
  expect(diffModels(model, back.model)).toEqual([]);
});
