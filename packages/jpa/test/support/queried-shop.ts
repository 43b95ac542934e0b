import { java } from './java.ts';

/** A model with each kind of named query and of subgraph. */
export const QUERIED_SHOP = java(`
  @Entity(name = "Purchase") @Inheritance
  @NamedQuery(name = Order.OPEN, query = "select o from Purchase o " + "where o.note = '<\\"a\\">'", lockMode = LockModeType.WRITE,
    hints = @QueryHint(name = "org.hibernate.cacheable", value = "true"))
  @NamedNativeQueries({
    @NamedNativeQuery(name = "Order.raw", query = """
        select *
          from Purchase where note = 'a
          b'""", resultClass = Order.class),
    @NamedNativeQuery(name = "count", query = "select count(*) from Line", resultClass = Long.class)})
  @org.hibernate.annotations.NamedQuery(name = "Line.all", query = "from Line", cacheable = true)
  @NamedEntityGraph(includeAllAttributes = true)
  @NamedEntityGraph(name = "Order.deep",
    attributeNodes = {@NamedAttributeNode("note"), @NamedAttributeNode(value = "lines", subgraph = "line"),
      @NamedAttributeNode(value = "address", subgraph = "address")},
    subgraphs = {
      @NamedSubgraph(name = "line", attributeNodes = @NamedAttributeNode(value = "order", subgraph = "order")),
      @NamedSubgraph(name = "order", type = Rush.class, attributeNodes = @NamedAttributeNode("courier")),
      @NamedSubgraph(name = "address", attributeNodes = @NamedAttributeNode("contact"))},
    subclassSubgraphs = @NamedSubgraph(name = "rush", type = Rush.class, attributeNodes = @NamedAttributeNode("courier")))
  class Order { static final String OPEN = "Order.open"; @Id Long id; String note; @Embedded Address address;
    @OneToMany(mappedBy = "order") List<Line> lines; @ElementCollection Set<String> tags; }
  @Entity class Rush extends Order { @ManyToOne Person courier; }
  @Embeddable class Address { @ManyToOne Person contact; }
  @Entity class Line { @Id Long id; @ManyToOne Order order; }
  @Entity class Person { @Id Long id; }`);
