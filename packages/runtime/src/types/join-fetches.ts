/** The paths that the `join fetch` clauses of a JPQL text load, if the compiler knows the text. */
export type JoinFetches<Jpql extends string> = Jpql extends `${string}${'fetch' | 'FETCH'}${string}`
  ? Scan<Replace<Replace<Replace<Replace<Jpql, ',', ' '>, '\n', ' '>, 'FETCH ', 'fetch '>, ' AS ', ' as '>, never>
  : never;

type Replace<
  Text extends string,
  Old extends string,
  New extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Old}${infer After}`
  ? Replace<After, Old, New, `${Done}${Before}${New}`>
  : `${Done}${Text}`;

type Trim<Text extends string> = Text extends `${' ' | '\t'}${infer Rest}` ? Trim<Rest> : Text;
type FirstWord<Text extends string> = Trim<Text> extends `${infer Word} ${string}` ? Word : Trim<Text>;
type Variable<Text extends string> = Trim<Text> extends `as ${infer Rest}` ? FirstWord<Rest> : FirstWord<Text>;

/** `Joins` has a pair for each clause so far: the word after its path, which may be a variable, and the path. */
type Scan<Text extends string, Joins extends [string, string]> = Text extends `${string}fetch ${infer After}`
  ? `${Trim<After>} ` extends `${infer From}.${infer Path} ${infer Rest}`
    ? Scan<Rest, Joins | [Variable<Rest>, Joined<Extract<Joins, [From, string]>[1], Path>]>
    : Joins[1]
  : Joins[1];

type Joined<Outer extends string, Path extends string> = [Outer] extends [never] ? Path : `${Outer}.${Path}`;
