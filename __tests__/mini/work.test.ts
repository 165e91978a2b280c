// What the twins leave out. All that they keep is tested by the root's suites, in the `mini` runs.
import { Readable } from 'node:stream';
import * as rx from 'rxjs';
import * as root from '../../src/index.js';
import * as p from '../../src/mini.js';
import { boom, END, failure, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const forFrom = {
  'a web stream': () => new Blob(['a']).stream(),
  'a Node stream': () => Readable.from(['a']),
  'an observable': () => rx.of('a'),
  'an async generator': async function* () {
    yield 'a';
  },
  'a set': () => new Set('a'),
};
const noWork = {
  nothing: () => {},
  'a string': () => 'text',
  'a number': () => 1,
  null: () => null,
};
const wrong = Object.entries({ ...forFrom, ...noWork });
const aTypeError = failure(expect.objectContaining({ name: 'TypeError' }));

const withWork = {
  ...Object.fromEntries(
    ['switchMap', 'mergeMap', 'concatMap', 'exhaustMap'].map((name) => [
      name,
      (work) => p.flow(p.of(1), p[name](work)),
    ]),
  ),
  catchError: (work) => p.flow(p.fromPromise(Promise.reject(boom)), p.catchError(work)),
  defer: (work) => p.defer(work),
  retry: (work) => p.retry(work, { times: 0 }),
  repeat: (work) => p.repeat(work, { times: 0 }),
};
const seenOf = async (source) => {
  const { seen } = record(source);
  await settle();
  return seen;
};

describe.each(Object.entries(withWork))('%s', (name, make) => {
  test.each(wrong)('takes %s for a failure, and ends', async (_, work) => {
    expect(await seenOf(make(work))).toEqual([aTypeError, END]);
  });

  test.defaultBuild('names the cure', async () => {
    const messageOf = async (work) => (await seenOf(make(work)))[0].failure.message;
    for (const work of Object.values(forFrom))
      expect(await messageOf(work)).toMatch(
        RegExp(`^${name} needs a source.* in from, of 'preactor'$`),
      );
    expect(await messageOf(noWork.nothing)).toMatch(
      /for one value, return (\[value\]|of\(value\))$/,
    );
  });

  test("takes what is put in the root's from", async () => {
    expect(await seenOf(make(() => root.from(rx.of('a'))))).toEqual(['a', END]);
  });
});

test.each(['defer', 'retry', 'repeat'])('%s takes an array for a failure too', async (name) => {
  expect(await seenOf(withWork[name](() => ['a']))).toEqual([aTypeError, END]);
});

test('work of a wrong kind aborts its signal, and the next value is worked on', () => {
  const signals = [];
  const { seen } = record(
    p.flow(
      p.of(new Set(), [1]),
      p.concatMap((work, signal) => signals.push(signal) && work),
    ),
  );
  expect([seen, signals.map(({ aborted }) => aborted)]).toEqual([
    [aTypeError, 1, END],
    [true, false],
  ]);
});

describe('an array counts as of(...items)', () => {
  test('of any length, and as it was when it was returned', () => {
    const items = Array(200_000).fill(0);
    const { seen } = record(
      p.flow(
        p.of(1),
        p.mergeMap(() => items),
      ),
      () => items.push(1),
    );
    expect(seen).toHaveLength(200_001);
  });

  test('so neither feedback nor an until cuts it short, but a take does', () => {
    const heard = (last, act) => {
      const [keys, stop] = [p.subject(), p.subject()];
      const chain = p.flow(
        keys,
        p.switchMap((key) => [key + 0, key + 1]),
        last(stop),
      );
      const { seen } = record(chain, (item) => item === 'a0' && act(keys, stop));
      keys.next('a');
      return seen;
    };
    expect(heard(p.until, (keys) => keys.next('b'))).toEqual(['a0', 'a1', 'b0', 'b1']);
    expect(heard(p.until, (_, stop) => stop.next())).toEqual(['a0', 'a1', END]);
    expect(heard(() => p.take(1), String)).toEqual(['a0', END]);
  });
});
