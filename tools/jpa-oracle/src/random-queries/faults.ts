/** What Hibernate gets wrong, and a random query can be restated to avoid. */
export type Fault =
  | 'a long as a position in a string'
  | 'count of an entity with a composite id'
  | 'distinct, ordered by a relation'
  | 'is null on the inverse side of a shared id'
  | 'key of a map that is keyed by id'
  | 'left join to a JOINED subclass'
  | 'comparison with the inverse side of a one-to-one'
  | 'left join with a condition to a composite id'
  | 'type or treat that does not restrict the whole query'
  | 'inner join through a join table that nothing uses'
  | 'inner join whose condition reads an optional table'
  | 'two minus signs';
