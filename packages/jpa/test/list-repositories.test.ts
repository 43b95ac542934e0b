import { expect, it } from 'vitest';
import { listRepositories } from '../src/repositories/list.ts';

const spring = 'import org.springframework.data.jpa.repository.*;';
const files: Record<string, string> = {
  base: `${spring} interface Base<T extends Comparable<T>> extends JpaRepository<T, Long> { T byCode(String code); }`,
  owners: `/** This interface Old extends Base { is gone. */
    public interface Owners
        extends Mixin<Map<String, Owner>>, Base<Owner> {
      String ALL = String.valueOf("select o; from (Owner o");
      @Query(value = ALL + "}", hints = {@QueryHint(name = "a")}) @Modifying
      List<Owner> all(@Param("a") int a);
      // void gone();
      default void both() { all(1); all(2); }
      static void helper() {}
      interface Name { String getName(); }
      record Row(String name) {}
      <T> T last(Class<T> type) throws Exception;
    }`,
  search: `${spring} interface Search extends ElasticsearchRepository<Owner, Long> { void find(); }`,
  own: 'interface Shelf extends Repository<Owner> { void find(); }',
};

it('lists the methods of the interfaces that extend a repository of Spring Data', () => {
  expect(listRepositories(Object.keys(files), (path) => files[path]!)).toEqual([
    { path: 'base', name: 'Base', methods: ['byCode'] },
    { path: 'owners', name: 'Owners', methods: ['all', 'both', 'last'] },
  ]);
});
