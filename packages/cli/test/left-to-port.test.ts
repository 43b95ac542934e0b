import { expect, test } from 'vitest';
import { cli, enter, entity, json } from './support.ts';

const PROJECT = {
  'Cart.java': entity(
    'Cart',
    `int total; boolean isOpen;
  int getTotal() { return total; } void setTotal(int total) { this.total = total; } boolean isOpen() { return isOpen; }
  public String toString() { return ""; }
  void add(int price) { total += price; }
  boolean isEmpty() { return total == 0; }`,
  ),
  'Carts.java': `package shop; import org.springframework.data.jpa.repository.*;
public interface Carts extends JpaRepository<Cart, Long> { Cart findByTotal(int total); long countByIsOpenTrue(); }`,
  'Reports.java': `package shop;
import jakarta.persistence.*;
import jakarta.persistence.criteria.*;
class Reports {
  Object run(EntityManager em, CriteriaBuilder builder, String order) {
    CriteriaQuery<Cart> criteria = builder.createQuery(Cart.class);
    em.createQuery(criteria.where());
    // em.createQuery("in a comment" + order);
    em.createQuery("from Cart c " + "where c.total in (1, 2)", Cart.class);
    String fixed = "select 1";
    em.createNativeQuery(fixed);
    em.createQuery(Queries.ALL);
    String built = "from Cart";
    built += order;
    em.createQuery(built);
    return em.createQuery("from Cart order by " + order);
  }
}`,
  'Search.java': 'package shop;\nimport com.querydsl.jpa.impl.JPAQueryFactory;\nclass Search {}',
  'QCart.java': 'package shop;\nimport com.querydsl.core.types.dsl.*;\nclass QCart extends EntityPathBase<Cart> {}',
};

test('convert counts the code that is left to port, with its places', async () => {
  enter(PROJECT);
  const { leftToPort } = await json('convert . --to json --out out');
  expect(
    leftToPort.places.map(({ kind, count, location }) => `${count} ${kind} ${location.file}:${location.line}`),
  ).toEqual([
    '2 repositoryMethods Carts.java:2',
    '1 criteriaClasses Reports.java:3',
    '2 builtQueries Reports.java:15',
    '3 fixedQueries Reports.java:9',
    '1 querydslClasses Search.java:2',
    '2 entityMethods Cart.java:10',
  ]);
  expect((await cli('convert . --to json --out out')).stdout).toMatch(
    /^To port +2 repository methods .*\n +1 class with Criteria/m,
  );
});

test('compare adds it to what is to be ported by hand', async () => {
  enter(PROJECT);
  expect((await cli('compare .')).stdout).toContain(
    '11 things to port by hand: 0 in the mappings, 2 repository methods, 1 class',
  );
});
