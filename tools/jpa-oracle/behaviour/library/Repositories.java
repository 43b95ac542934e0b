package model.library;

import jakarta.persistence.LockModeType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.*;
import java.util.stream.Stream;
import model.library.Views.*;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.*;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.NoRepositoryBean;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.query.Param;

@NoRepositoryBean
interface Numbered<T, K> extends JpaRepository<T, K> {
  List<T> findByIdGreaterThan(K id);
  @Query("select max(e.id) from #{#entityName} e") K highestId();
}

/** The books of the library. */
interface Books extends Numbered<Book, Long> {
  /** Every book of that title. */
  List<Book> findByTitle(String title);
  List<Book> findByTitleNot(String title);
  List<Book> readByTitleIsAndPagesEquals(String title, Integer pages);
  List<Book> queryByTitleOrPagesAndLent(String title, Integer pages, Boolean lent);
  List<Book> findByPagesBetween(int least, int most);
  List<Book> findByPagesLessThan(Integer pages);
  List<Book> findByPagesLessThanEqual(int pages);
  List<Book> findByPriceGreaterThan(BigDecimal price);
  List<Book> findByPriceIsGreaterThanEqual(BigDecimal price);
  List<Book> findByIssuedBefore(LocalDate day);
  List<Book> findBySeenAfter(Instant moment);
  List<Book> findByPagesIsNull();
  List<Book> findByTitleNotNull();
  List<Book> findByTitleLike(String pattern);
  List<Book> findByTitleNotLike(String pattern);
  List<Book> findByTitleStartingWith(String start);
  List<Book> findByTitleEndsWith(String end);
  List<Book> findByTitleContaining(String part);
  List<Book> findByTitleNotContaining(String part);
  List<Book> findByTitleIgnoreCase(String title);
  List<Book> findByTitleContainsIgnoringCase(String part);
  List<Book> findByTitleAndPagesAllIgnoreCase(String title, Integer pages);
  List<Book> findByTitleInIgnoreCase(Collection<String> titles);
  List<Book> findByGenreIn(Collection<Genre> genres);
  List<Book> findByGenreNotIn(Set<Genre> genres);
  List<Book> findByIdIn(Long... ids);
  List<Book> findByShelved(Genre genre);
  List<Book> findByLentTrue();
  List<Book> findByLentIsFalse();
  List<Book> findByReviewsIsEmpty();
  List<Book> findByReviewsNotEmpty();
  List<Book> findByReviewsContaining(Review review);
  List<Book> findByAuthor(Author author);
  List<Book> findByAuthorId(Integer id);
  List<Book> findByAuthorName(String name);
  List<Book> findByAuthor_Mentor_NameOrTitle(String name, String title);
  List<Book> findByAuthorAddressCity(String city);
  List<Book> findByReviewsStars(int stars);
  Page<Book> findByReviewsStarsGreaterThan(int stars, Pageable pageable);
  Page<Book> findDistinctByReviewsStarsGreaterThan(int stars, Pageable pageable);
  List<Book> findByOrderByPagesDescIdAsc();
  List<Book> findAllByLentOrderByAuthorNameAscIdDesc(boolean lent);
  Book findFirstByOrderByIdDesc();
  Optional<Book> findTopByGenreOrderById(Genre genre);
  List<Book> findTop3ByPagesNotNull(Sort sort);
  Page<Book> findFirst3ByIdNotNull(Pageable pageable);
  Book getByTitle(String title);
  Optional<Book> findOneByReviewsStars(int stars);
  Stream<Book> streamByGenre(Genre genre);
  Set<Book> searchByGenre(Genre genre);
  List<Book> findByGenre(Genre genre);
  List<Book> findByGenre(Genre genre, Sort sort);
  Page<Book> findByGenre(Genre genre, Pageable pageable);
  List<Book> findByGenre(Genre genre, Sort sort, Limit limit);
  Slice<Book> findByPagesNotNull(Pageable pageable);
  List<Book> findByPriceNotNullOrderByPriceDesc(Pageable pageable);
  long countByGenre(Genre genre);
  Integer countByReviewsStars(int stars);
  long countDistinctByReviewsStars(int stars);
  boolean existsByTitle(String title);
  Boolean existsByAuthorNameAndLentTrue(String name);
  long deleteByTitle(String title);
  List<Book> removeByGenre(Genre genre);
  void deleteByAuthorIsNull();
  Book deleteOneByTitle(String title);

  List<Heading> findHeadingsByGenre(Genre genre);
  List<Heading> findDistinctByPagesNotNull();
  Page<Heading> findHeadingsBy(Pageable pageable);
  List<Label> findLabelsByLent(Boolean lent);
  Optional<Label> findLabelById(Long id);
  List<Credit> findCreditsByGenre(Genre genre);

  List<Book> thickerThan(int pages);
  List<Book> findByPages(Integer pages);
  @Query(name = "lent") List<Book> away();
  List<Book> unwritten();

  @EntityGraph(attributePaths = {"author.mentor", "reviews"}) Book findDeepById(Long id);
  @EntityGraph("Book.whole") @Query("from Book where id = ?1") Book whole(Long id);
  @Lock(LockModeType.PESSIMISTIC_WRITE) Optional<Book> findLockedById(Long id);
  @Lock(LockModeType.PESSIMISTIC_FORCE_INCREMENT) Book findBumpedById(Long id);

  String ALL = "select b from Book b";

  @Query(ALL + " where b.title = ?2 or b.pages = ?1") List<Book> either(Integer pages, String title);
  @Query(ALL + " where b.title = :name") List<Book> titled(@Param("name") String title);
  @Query(ALL + " where (:title is null or b.title = :title) and (:genre is null or b.genre = :genre)")
  List<Book> filter(String title, Genre genre);
  @Query(ALL + " where b.title like %:part%") List<Book> around(String part);
  @Query(ALL + " where b.title like ?1% or b.title like %?1 or b.title = ?1") List<Book> atAnEnd(String part);
  @Query(ALL + " where b.title like %?#{escape([0])}% escape ?#{escapeCharacter()}") List<Book> literally(String part);
  @Query(ALL + " where b.title = ':part ?1' or b.id in :ids") List<Book> among(List<Long> ids);
  @Query(ALL + " where b.id not in (:ids)") List<Book> except(Collection<Long> ids);
  @Query(ALL + " where b.author.name = :#{#author.name}") List<Book> byNamesake(Author author);
  @Query(ALL + " where b.author.address.city = ?#{[0].address.city}") List<Book> byNeighbour(Author author);
  @Query(ALL + " where b.pages between :#{#range.least} and :#{#range.most}") List<Book> within(Range range);
  @Query(ALL + " where b.genre = :#{T(model.library.Genre).CRIME}") List<Book> crime();
  @Query("select b from model.library.Book b where b.genre = model.library.Genre.POETRY or b.pages >= model.library.Views.THICK")
  List<Book> poetryOrThick();
  @Query(ALL + " where b.pages > :pages") Page<Book> longer(int pages, Pageable pageable);
  @Query(ALL + " order by b.lent desc nulls last") List<Book> lentFirst(Sort sort);
  @Query(value = ALL + " where b.pages > :pages", countQuery = "select count(b) + 10 from Book b")
  Page<Book> miscounted(int pages, Pageable pageable);
  @Query(value = "select b from Book b left join fetch b.reviews", countQuery = "select count(b) from Book b")
  Page<Book> reviewed(Pageable pageable);
  @Query("select b.title from Book b") List<String> titles();
  @Query("select b.title from Book b") Set<String> differentTitles();
  @Query("select b.title from Book b where b.id = ?1") Optional<String> titleOf(long id);
  @Query("select b.pages from Book b where b.id = ?1") int pagesOf(long id);
  @Query("select b.title from Book b where b.title = ?1") String sameTitle(String title);
  @Query("select sum(b.price) from Book b where b.genre = ?1") BigDecimal worth(Genre genre);
  @Query("select count(b) > 0 from Book b where b.pages > ?1") boolean hasLonger(int pages);
  @Query("select b.author from Book b where b.id = ?1") Author authorOf(Long id);
  @Query("select b.genre, count(b) from Book b group by b.genre") List<Object[]> perGenre();
  @Query("select b.genre as genre, count(b) as total from Book b group by b.genre") List<Tally> tallies();
  @Query("select b.genre as genre, count(b) as total from Book b where b.genre is not null group by b.genre")
  Page<Tally> tallies(Pageable pageable);
  @Query("select b.title as title, b.pages as pages from Book b where b.id = ?1") Map<String, Object> facts(Long id);
  @Query("select new model.library.Views$Output(a.name, count(b)) from Book b join b.author a group by a.name") List<Output> output();
  @Query("select new model.library.Views$Range(min(b.pages), max(b.pages)) from Book b") Range range();
  @Query("select b.title, b.genre from Book b where b.lent = true") List<Label> lentLabels();
  @Query(ALL + " where b.pages < 200") List<Heading> thinHeadings();
  @Query(ALL + " where b.id = ?1") Credit credit(Long id);

  @Modifying @Query("update Book b set b.pages = :pages where b.title = :title") int setPages(String title, Integer pages);
  @Modifying(clearAutomatically = true, flushAutomatically = true) @Query("update Book b set b.lent = true") void lendAll();
  @Modifying @Query("delete from Book b where b.reviews is empty") long dropUnreviewed();
  @Modifying @Query(value = "update book set pages = pages + ?1 where genre = ?2", nativeQuery = true)
  int lengthen(int pages, String genre);

  @Query(value = "select * from book where title = :title", nativeQuery = true) List<Book> sqlTitled(String title);
  @NativeQuery("select * from book where id in (?1)") List<Book> sqlAmong(List<Long> ids);
  @NativeQuery("select * from book where pages > ? and pages < ?") List<Book> sqlBetween(int least, int most);
  @NativeQuery("select * from book where genre = :#{#genre.name()}") List<Book> sqlOfGenre(Genre genre);
  @NativeQuery("select * from book where shelved = :genre") List<Book> sqlShelved(Genre genre);
  @NativeQuery("select * from book where title like %:part%") List<Book> sqlAround(String part);
  @NativeQuery("select * from book where seen > :moment") List<Book> sqlSeen(Instant moment);
  @NativeQuery("select * from book where issued = :day") List<Book> sqlIssued(LocalDate day);
  @NativeQuery("select * from book b where (:pages is null or b.pages = :pages)") Page<Book> sqlPage(Integer pages, Pageable pageable);
  @NativeQuery(value = "select * from book b where b.pages > 0", countQuery = "select count(*) + 1 from book")
  Page<Book> sqlCounted(Pageable pageable);
  @NativeQuery("select count(*) from book where lent = :lent") long sqlCount(boolean lent);
  @NativeQuery("select author_id from book") List<Integer> sqlAuthorIds();
  @NativeQuery("select title, pages from book where id = ?1") List<Object[]> sqlRow(long id);
  @NativeQuery("select id, author_id, price, issued, lent from book") List<Stock> sqlStock();
  @NativeQuery("select genre, count(*) as total from book group by genre") List<Tally> sqlTallies();

  /** Shares its name with an inherited method. */
  @Query("select count(b) from Book b where b.title = ?1") long count(String title);
}

/** Says in other words what Spring or Hibernate gets wrong in {@link Books}. */
interface Restated extends Repository<Book, Long> {
  @Query("select b from Book b where locate(?1, b.title) > 0") List<Book> literally(String part);
  @Query("select b from Book b left join b.author author where b.pages > :pages") Page<Book> longer(int pages, Pageable pageable);
}

interface Authors extends Numbered<Author, Integer> {
  List<Author> findByAliases(String alias);
  List<Author> findByAliasesContaining(String alias);
  List<Author> findByAliasesNotContaining(String alias);
  List<Author> findByAddressZipIsNull();
  List<Author> findByMentorIsNull();
  List<Author> findDistinctByBooksGenreAndBooksLentTrue(Genre genre);
  List<Residence> findResidencesByBornNotNull();
  @Override @EntityGraph(attributePaths = "books") Optional<Author> findById(Integer id);
  @Override @Query("select a from Author a where a.name is not null") List<Author> findAll();
}

interface Reviews extends Repository<Review, Integer> {
  Optional<Review> findById(Integer id);
  List<Review> findByBookTitle(String title);
  List<Review> findByBookAuthorNameIsNull();
  @Query("select avg(r.stars) from #{#entityName} r") double average();
}

interface Notes extends CrudRepository<Note, Integer> {}

interface Shelves extends JpaRepository<Shelf, Place> {
  List<Shelf> findByPlaceRoom(Integer room);
}
