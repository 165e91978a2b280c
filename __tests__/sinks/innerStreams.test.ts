import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import {
  catchError,
  compose,
  concatMap,
  exhaustMap,
  flatten,
  iterateAsync,
  map,
  mergeMap,
  perKey,
  splitLines,
  startWith,
  switchMap,
  take,
} from '../../src/index.js';
import { boom, drain, explode, explodeOn, failure } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('the output of a child that exits while the loop is busy', () => {
  const exits = [];
  const echo = (word) => {
    const child = spawn('echo', [word]);
    exits.push(once(child, 'exit'));
    return child.stdout;
  };
  const slowly = async (lines) => {
    const seen = [];
    for await (const line of lines) {
      seen.push(line);
      await Promise.all(exits);
      await sleep(20);
    }
    return seen.sort();
  };
  const words = [...'abcdef'];

  test.each([
    ['mergeMap', mergeMap(echo)],
    ['mergeMap with a limit', mergeMap(echo, 2)],
    ['concatMap', concatMap(echo)],
    ['perKey', perKey(String, concatMap(echo))],
  ])('is all read in %s', async (_, operator) => {
    expect(await slowly(iterateAsync(compose(operator, splitLines()), words))).toEqual(words);
  });

  test('is read if the child starts while the loop is busy', async () => {
    const late = mergeMap((word) => (word === 'a' ? [`${word}\n`] : echo(word)));
    const lines = iterateAsync(compose(flatten, late, splitLines()), ['abc']);
    expect(await slowly(lines)).toEqual([...'abc']);
  });

  test('is read as the input too, behind a first value', async () => {
    const lines = iterateAsync(compose(splitLines(), startWith('a')), echo('b'));
    expect(await slowly(lines)).toEqual(['a', 'b']);
  });
});

describe('an inner generator that takes its time to close', () => {
  let log;
  beforeEach(() => (log = []));
  const rowsThen = (close) =>
    async function* rows(table) {
      try {
        yield* [1, 2, 3].map((n) => `${table}${n}`);
      } finally {
        await sleep(5).then(close);
        log.push(`${table} closed`);
      }
    };
  const [rows, failingRows] = [rowsThen(), rowsThen(explode)];
  const leaveAtOnce = async (values) => {
    for await (const value of values) if (log.push(value)) break;
    log.push('after the loop');
  };

  const openers = Object.entries({
    concatMap,
    mergeMap,
    switchMap,
    exhaustMap,
    catchError: (open) =>
      compose(
        map(explode),
        catchError(() => open('a')),
      ),
    perKey: (open) => perKey(String, concatMap(open)),
    'a nested iterateAsync': (open) => concatMap((table) => iterateAsync(concatMap(open), [table])),
  });

  test.each(openers)('has closed when a loop over %s is left', async (_, opening) => {
    await leaveAtOnce(iterateAsync(opening(rows), ['a']));
    expect(log).toEqual(['a1', 'a closed', 'after the loop']);
  });

  test.each(openers)('makes a loop over %s throw if that fails', async (_, opening) => {
    await expect(leaveAtOnce(iterateAsync(opening(failingRows), ['a']))).rejects.toBe(boom);
  });

  test('is waited for at a stop too', async () => {
    const first = (open) => drain(iterateAsync(compose(concatMap(open), take(1)), ['a']));
    expect([await first(rows), log]).toEqual([['a1'], ['a closed']]);
    expect(await first(failingRows)).toEqual(['a1', failure(boom)]);
  });

  test('fails in silence if an earlier failure is on its way', async () => {
    const closing = rowsThen(() => Promise.reject('close'));
    const values = iterateAsync(compose(concatMap(closing), map(explodeOn('a2'))), ['a']);
    expect(await drain(values)).toEqual(['a1', failure(boom)]);
  });

  describe('and is dropped for newer work', () => {
    const stream = (cancel) => new ReadableStream({ cancel });
    const switching = (dropped, next) =>
      drain(
        iterateAsync(
          switchMap((open) => open()),
          [() => dropped, next],
        ),
      );

    test('is a failure of the run if its close fails', async () => {
      expect(await switching(stream(explode), stream)).toEqual([failure(boom)]);
    });

    test('is not waited for, and is reported if it fails after the end', async () => {
      expect(
        await switching(
          stream(() => sleep(20).then(explode)),
          () => ['new'],
        ),
      ).toEqual(['new']);
      await sleep(40);
      expect(await uncaught()).toEqual([boom]);
    });
  });
});

test('files that are opened together are each read no further than their first chunk', async () => {
  const files = [];
  const open = () =>
    files[files.push(createReadStream('package-lock.json', { highWaterMark: 64 })) - 1];
  const chunks = iterateAsync(compose(flatten, mergeMap(open)), ['abc']);
  await chunks.next();
  await sleep(50);
  await chunks.return();
  expect(files.map(({ bytesRead, destroyed }) => [bytesRead <= 3 * 64, destroyed])).toEqual(
    Array(3).fill([true, true]),
  );
});
