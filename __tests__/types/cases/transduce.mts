import { expectTypeOf } from 'expect-type';
import {
  array,
  compose,
  distinct,
  filter,
  first,
  flatten,
  iterate,
  iterateAsync,
  latestWin,
  log,
  map,
  reduced,
  skip,
  sum,
  take,
  transduce,
} from 'preactor';
import { distinct as dedupe } from 'preactor/transducers';

declare const users: { name: string; admin: boolean }[];
declare const lines: AsyncIterable<string>;

expectTypeOf(transduce(compose(filter((user) => user.admin), map((user) => user.name), take(10)), array, users)).toEqualTypeOf<string[]>();
expectTypeOf(transduce(map((user) => user.name.length), sum, users)).toEqualTypeOf<number>();
expectTypeOf(transduce(skip(1), log, ['a'])).toEqualTypeOf<string>();
expectTypeOf(transduce(first, array, [1])).toEqualTypeOf<number[]>();
expectTypeOf(transduce(distinct, array, 'abc')).toEqualTypeOf<string[]>();
expectTypeOf(transduce(dedupe, array, [1])).toEqualTypeOf<number[]>();
expectTypeOf(transduce(flatten, array, [[1], [2]])).toEqualTypeOf<number[]>();
expectTypeOf(transduce(compose(flatten, first), latestWin, [[1]])).toEqualTypeOf<number | undefined>();
expectTypeOf(transduce(compose(skip(1), map((n) => n > 1)), array, [1])).toEqualTypeOf<boolean[]>();
expectTypeOf(transduce(take(1), (total, n) => total + n, [1], 0)).toEqualTypeOf<number>();
expectTypeOf(transduce(map((n) => n.toFixed()), (text, s) => (s ? text + s : reduced(text)), [1], '')).toEqualTypeOf<string>();

expectTypeOf([...iterate(map((user) => user.name), users),
]).toEqualTypeOf<string[]>();
expectTypeOf([...iterate(first, [1])]).toEqualTypeOf<number[]>();
expectTypeOf(iterateAsync(compose(skip(1), map((line) => line.length)), lines)).toEqualTypeOf<AsyncGenerator<number, void, undefined>>();

// @ts-expect-error a plain function needs an initial value
transduce(take(1), (total: number, n: number) => total + n, [1]);
// @ts-expect-error sum takes numbers
transduce(take(1), sum, ['a']);
// @ts-expect-error items of another type
transduce(map((n: number) => n), array, ['a']);
// @ts-expect-error operators that do not fit
compose(map((n: number) => `${n}`), map((n: number) => n));
// @ts-expect-error the same, with a generic one between
compose(map((n: number) => `${n}`), first, map((n: number) => n));
// @ts-expect-error not iterable
transduce(take(1), array, 1);
