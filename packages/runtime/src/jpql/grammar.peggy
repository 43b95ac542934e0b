// Jakarta Persistence 3.2's query language, with the common parts of HQL. It builds the nodes of syntax.ts.
// `pnpm jpql:parser` turns it into grammar.js. No two alternatives of a rule read the same operand, so parsing takes
// linear time without a cache.
{{
  const chain = (head, tail) =>
    tail.reduce((left, [at, operator, right]) => ({ kind: 'arithmetic', at, operator, left, right }), head);
  const junction = (kind, operands) => (operands.length === 1 ? operands[0] : { kind, at: operands[0].at, operands });
  const combine = (head, tail) =>
    tail.reduce((left, [operator, all, right]) => ({ kind: 'set', at: left.at, operator: operator.toLowerCase(), all: !!all, left, right }), head);
  const NUMBER_SUFFIXES = { l: 'long', bi: 'bigInteger', bd: 'bigDecimal', f: 'float', d: 'double' };
  const TIME_ESCAPES = { d: 'localDate', t: 'localTime', ts: 'localDateTime', date: 'localDate', time: 'localTime', datetime: 'localDateTime' };
  const ESCAPES = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };
}}
{
  const node = (kind, fields) => ({ kind, at: offset(), ...fields });
  const call = (name, operands, fields) => node('call', { name, operands: operands.filter(Boolean), ...fields });
}

Statement = _ @(Update / Delete / Query) (";" _)?

Update
  = "update"i K versioned:("versioned"i K)? entity:Names alias:Alias? "set"i K assignments:Assignment|1.., Comma| where:Where?
    { return node('update', { versioned: !!versioned, entity, alias, assignments, where }); }
Assignment = target:Path "=" _ value:Expression { return { target, value }; }
Delete = "delete"i K ("from"i K)? entity:Names alias:Alias? where:Where? { return node('delete', { entity, alias, where }); }

Query
  = head:Intersection tail:(@("union"i / "except"i) K @("all"i K)? @Intersection)* orderBy:OrderBy? page:Page
    {
      const query = combine(head, tail);
      if (!orderBy && !page.limit && !page.offset) return query;
      if (query.orderBy || query.limit || query.offset) error('A query can be sorted and limited only once.');
      return { ...query, orderBy, ...page };
    }
Intersection = head:SetOperand tail:(@"intersect"i K @("all"i K)? @SetOperand)* { return combine(head, tail); }
SetOperand = Select / Open @Query Close

Select
  = select:SelectClause from:From? rest:Filters { return node('select', { ...select, from: from ?? [], ...rest }); }
  / from:From rest:Filters select:SelectClause? { return node('select', { ...select, from, ...rest }); }
SelectClause = "select"i K distinct:("distinct"i K)? items:Item|1.., Comma| { return { distinct: !!distinct, items }; }
Filters
  = where:Where? groupBy:("group"i K "by"i K @Expressions)? having:("having"i K @Expression)?
    { return { where, groupBy, having }; }
Where = "where"i K @Expression

Item = expression:(New / Expression) alias:Alias? { return { expression, alias }; }
New
  = "new"i K name:Names Open items:Item|1.., Comma| Close
    { return node('new', { className: name.map((each) => each.text).join('.'), items }); }

OrderBy = "order"i K "by"i K @SortKey|1.., Comma|
SortKey
  = expression:Expression direction:(@("ascending"i / "descending"i / "asc"i / "desc"i) K)? nulls:("nulls"i K @("first"i / "last"i) K)?
    { return { expression, direction: /^d/i.test(direction ?? '') ? 'desc' : 'asc', nulls: nulls?.toLowerCase() }; }
Page
  = limit:("limit"i K @Count)? offset:("offset"i K @Count Rows?)? fetch:("fetch"i K ("first"i / "next"i) K @Count Rows "only"i K)?
    { return { limit: limit ?? fetch, offset }; }
Count = Number / Parameter
Rows = ("rows"i / "row"i) K

From = "from"i K head:Root tail:(Comma @Root / Join)* { return [head, ...tail]; }
Root
  = "in"i K Open path:Path Close alias:Alias? { return { type: 'inner', path, alias }; }
  / path:Source alias:Alias? { return { type: 'root', path, alias }; }
Join
  = "cross"i K "join"i K path:Source alias:Alias? { return { type: 'root', path, alias }; }
  / type:JoinType? "join"i K fetch:("fetch"i K !".")? path:Source alias:Alias? on:(("on"i / "with"i) K @Expression)?
    { return { type: type?.toLowerCase() ?? 'inner', fetch: !!fetch, path, alias, on }; }
JoinType = @"inner"i K / @("left"i / "right"i / "full"i) K ("outer"i K)?
// An entity may have the name of a keyword, as Order often does.
Source = Subquery / &(Word Open) @Path / !Clause names:Names { return node('path', { names }); }

Alias = "as"i K @Name / !Reserved !Clause @Name
Clause
  = ("order"i / "group"i) K "by"i K
  / ("inner"i / "cross"i / "left"i / "right"i / "full"i) K ("join"i / "outer"i) K
  / ("limit"i / "offset"i) K [0-9:?]
  / "fetch"i K ("first"i / "next"i) K
  / ("union"i / "intersect"i / "except"i) K ("all"i K / "(" / QueryStart)
  / "where"i K

Expressions = Expression|1.., Comma|
Expression = operands:Conjunction|1.., "or"i K| { return junction('or', operands); }
Conjunction = operands:Negation|1.., "and"i K| { return junction('and', operands); }
Negation = "not"i K operand:Negation { return node('not', { operand }); } / Predicate

Predicate
  = operand:Concatenation test:Test?
    {
      if (!test) return operand;
      const { negated, ...rest } = test;
      return negated ? { kind: 'not', at: test.at, operand: { ...rest, operand } } : { ...rest, operand };
    }
Test
  = operator:$("<>" / "!=" / "^=" / "<=" / ">=" / "=" / "<" / ">") _ right:(Quantified / Concatenation)
    { return node('comparison', { operator: /^[!^]/.test(operator) ? '<>' : operator, right }); }
  / "is"i K negated:("not"i K)? test:IsTest { return { ...test, negated: !!negated }; }
  / negated:("not"i K)? test:NegatableTest { return { ...test, negated: !!negated }; }
IsTest
  = "null"i K { return node('isNull'); }
  / "empty"i K { return node('isEmpty'); }
  / value:("true"i / "false"i) K { return node('isTruth', { value: /^t/i.test(value) }); }
  / "distinct"i K "from"i K right:Concatenation { return node('isDistinct', { right }); }
NegatableTest
  = "between"i K low:Concatenation "and"i K high:Concatenation { return node('between', { low, high }); }
  / word:("like"i / "ilike"i) K pattern:Concatenation escape:("escape"i K @Primary)?
    { return node('like', { ignoreCase: /^i/i.test(word), pattern, escape }); }
  / "member"i K ("of"i K)? collection:Path { return node('memberOf', { collection }); }
  / "in"i K items:InItems { return node('in', { items }); }
InItems = query:Subquery { return [query]; } / Open !QueryStart @Expression|.., Comma| Close / !"(" item:Primary { return [item]; }
Quantified
  = word:("all"i / "any"i / "some"i) K rows:RowsOperand { return node('quantified', { all: /^all/i.test(word), rows }); }
RowsOperand = Subquery / &(("elements"i / "indices"i) K) @Primary

Concatenation = head:Sum tail:(@At @"||" _ @Sum)* { return chain(head, tail); }
Sum = head:Product tail:(@At @[+-] _ @Product)* { return chain(head, tail); }
Product = head:Signed tail:(@At @[*/%] _ @Signed)* { return chain(head, tail); }
Signed
  = "-" _ operand:Signed { return node('negate', { operand }); }
  / "+" _ @Signed
  / amount:Primary unit:(@Unit (&{ return /^(literal|parameter)$/.test(amount.kind); } / !(Comma / "from"i K)))?
    { return unit ? node('duration', { amount, unit }) : amount; }
Unit = word:("year"i / "quarter"i / "month"i / "week"i / "day"i / "hour"i / "minute"i / "second"i) K { return word.toLowerCase(); }

Primary
  = Subquery
  / Open !QueryStart items:Expressions Close { return items.length === 1 ? items[0] : node('tuple', { items }); }
  / Parameter / Literal / Case
  / "exists"i K rows:RowsOperand { return node('exists', { rows }); }
  / word:("current"i / "local"i / "offset"i) K part:("datetime"i / "timestamp"i / "date"i / "time"i) K
    { return call(`${word}_${part}`.toLowerCase(), []); }
  / Path
Subquery = Open &QueryStart query:Query Close { return node('subquery', { query }); }
QueryStart = ("select"i / "from"i) K

Case
  = "case"i K operand:(!("when"i K) @Expression)? branches:Branch+ otherwise:("else"i K @Expression)? "end"i K
    { return node('case', { operand, branches, otherwise }); }
Branch = "when"i K when:Expression "then"i K result:Expression { return { when, result }; }

Path
  = head:(Call / !(Word Open) (&(Word ".") / !Reserved !Clause) names:Names { return node('path', { names }); }) steps:Step*
    { return steps.reduce((base, step) => ({ ...step, base }), head); }
Step
  = "." _ names:Names { return node('path', { names }); }
  / "[" _ index:Expression "]" _ { return node('indexed', { index }); }

Call
  = "treat"i K Open operand:Path "as"i K entity:Names Close { return node('treat', { operand, entity }); }
  / "cast"i K Open operand:Expression "as"i K type:Names sizes:(Open @(@$[0-9]+ _)|1..2, Comma| Close)? Close
    { return node('cast', { operand, type: type.at(-1), sizes: (sizes ?? []).map(Number) }); }
  / "extract"i K Open field:(!("from"i K) @Word)|1..3| "from"i K operand:Expression Close
    { return node('extract', { field: field.join(' ').toLowerCase(), operand }); }
  / "trim"i K Open side:(@("leading"i / "trailing"i / "both"i) K !".")? character:(@(String / Parameter)? "from"i K)? operand:Expression Close
    { return node('trim', { side: side?.toLowerCase() ?? 'both', character, operand }); }
  / "position"i K Open part:Concatenation "in"i K operand:Expression Close { return call('locate', [part, operand]); }
  / !(("treat"i / "cast"i / "extract"i / "trim"i / "position"i / "all"i / "any"i / "some"i) K / Reserved) name:Word Open
    distinct:("distinct"i K)? operands:Arguments Close filter:("filter"i K Open @Where Close)? over:Window?
    { return call(name.toLowerCase(), operands ?? [], { distinct: !!distinct, star: operands === null, filter, over }); }
// FROM and FOR are the separators of SQL's own SUBSTRING.
Arguments = "*" _ { return null; } / Expression|.., Comma / ("from"i / "for"i) K|
Window
  = "over"i K Open partitionBy:("partition"i K "by"i K @Expressions)? orderBy:OrderBy? Close { return { partitionBy, orderBy }; }

Parameter "a parameter"
  = ":" name:Word { return node('parameter', { name }); }
  / "?" digits:$[0-9]+ _ { return node('parameter', { name: Number(digits) }); }

Literal "a literal"
  = String / Number
  / "null"i K { return node('null'); }
  / word:("true"i / "false"i) K { return node('literal', { type: 'boolean', text: word.toLowerCase() }); }
  / "{" _ type:("ts"i / "d"i / "t"i) K value:String "}" _
    { return node('literal', { type: TIME_ESCAPES[type.toLowerCase()], text: value.text }); }
  / ("local"i K)? type:("datetime"i / "date"i / "time"i) K text:$(Day (" " Clock)? / Clock) _
    { return node('literal', { type: TIME_ESCAPES[type.toLowerCase()], text }); }
Day = [0-9]|4| "-" [0-9]|2| "-" [0-9]|2|
Clock = [0-9]|2| ":" [0-9]|2| (":" [0-9]|2| ("." [0-9]+)?)?
String "a string"
  = "'" text:$([^'] / "''")* "'" _ { return node('literal', { type: 'string', text: text.replaceAll("''", "'") }); }
  / '"' text:$([^"\\] / "\\" .)* '"' _
    {
      const unescape = (_, code, letter) => (code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter));
      return node('literal', { type: 'string', text: text.replace(/\\(?:u([0-9a-fA-F]{4})|([^]))/g, unescape) });
    }
Number "a number"
  = "0x"i digits:$[0-9a-f]i+ long:"l"i? K { return node('literal', { type: long ? 'long' : 'int', text: String(BigInt(`0x${digits}`)) }); }
  / digits:$((Digits ("." Digits?)? / "." Digits) ("e"i [+-]? Digits)?) suffix:$("bi"i / "bd"i / [lfd]i)? K
    {
      const type = NUMBER_SUFFIXES[suffix.toLowerCase()] ?? (/[.e]/i.test(digits) ? 'double' : 'int');
      return node('literal', { type, text: digits.replaceAll('_', '') });
    }
Digits = [0-9] [0-9_]*

Reserved
  = ( "select"i / "from"i / "where"i / "having"i / "join"i / "on"i / "with"i / "set"i / "distinct"i / "and"i / "or"i / "not"i
    / "as"i / "in"i / "is"i / "like"i / "between"i / "case"i / "when"i / "then"i / "else"i / "exists"i / "null"i ) K

Names = Name|1.., "." _|
Name = text:Word { return { text, at: offset() }; }
Word "a name" = @$([a-z_$\u00aa-\ufffd]i Letter*) _ / "`" @$[^`]+ "`" _
Letter = [a-z0-9_$\u00aa-\ufffd]i
At = "" { return offset(); }
Open = "(" _
Close = ")" _
Comma = "," _
// Ends a keyword.
K = !Letter _
_ "space" = ([ \t\r\n\f\u00a0] / "/*" (!"*/" .)* "*/")*
