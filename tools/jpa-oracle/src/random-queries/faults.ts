/** What Hibernate gets wrong, and a random query can be restated to avoid. The scenarios have an example of each. */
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
  | 'two minus signs';
