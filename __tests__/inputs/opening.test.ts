import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { array, empty, from, iterateAsync, pipe, startWith, toPromise } from '../../src/index.js';
import { boom, explode, record } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';

const pipeThrough = (next) => next;

const locked = () => {
  const stream = new ReadableStream();
  stream.getReader();
  return stream;
};

test.each([
  ['a locked web stream', locked],
  ['an iterable that throws', () => ({ [Symbol.iterator]: explode })],
  ['an async iterable that throws', () => ({ [Symbol.asyncIterator]: explode })],
])(
  'chained listeners hear once that %s cannot be opened, and iterateAsync throws it',
  async (_, make) => {
    const heard = jest.fn();
    pipe(from(make())).on('data', explode).on('error', heard);
    await settle();
    expect(heard).toHaveBeenCalledTimes(1);
    await expect(iterateAsync(pipeThrough, make()).next()).rejects.toEqual(heard.mock.calls[0][0]);
  },
);

test('a readline that has closed is a failure that names defer', async () => {
  const lines = createInterface({ input: Readable.from(['a\n']) });
  await once(lines, 'close');
  await expect(toPromise(from(lines), array)).rejects.toThrow(/closed.*defer/);
  await expect(iterateAsync(pipeThrough, lines).next()).rejects.toThrow(/closed.*defer/);
});

test('a missing file that nobody reads harms nobody', async () => {
  const files = [createReadStream('missing'), createReadStream('missing')];
  record(from(files[0])).unsubscribe();
  expect((await iterateAsync(empty, files[1]).next()).done).toBe(true);
  await Promise.all(files.map((file) => new Promise((resolve) => file.on('close', resolve))));
  expect(await uncaught()).toEqual([]);
});

test('a close that fails because its request was aborted is silent', async () => {
  const aborted = {
    next: () => new Promise(() => {}),
    return: () => Promise.reject(AbortSignal.abort().reason),
  };
  record(from({ [Symbol.asyncIterator]: () => aborted })).unsubscribe();
  expect(await uncaught()).toEqual([]);
});

describe('a stream that fails before its first read', () => {
  const closing = (stream) => new Promise((resolve) => stream.on('close', resolve));

  test('is thrown by iterateAsync, while the loop is busy with an earlier value', async () => {
    const file = createReadStream('missing');
    const values = iterateAsync(startWith('head'), file);
    expect((await values.next()).value).toBe('head');
    if (!file.closed) await closing(file);
    await expect(values.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('or before the loop has started', async () => {
    const file = createReadStream('missing');
    const values = iterateAsync(pipeThrough, file);
    await closing(file);
    await expect(values.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('and is destroyed, if it has only emitted the failure', async () => {
    const stream = new Readable({ read: () => {} });
    const values = iterateAsync(pipeThrough, stream);
    stream.emit('error', boom);
    await expect(values.next()).rejects.toBe(boom);
    expect(stream.destroyed).toBe(true);
  });
});

test('an async iterable is not taken for readline or a stream by the names of its fields', async () => {
  const close = jest.fn();
  const answer = () => ({
    ...{ prompt: 'a question', closed: true, close, destroy: true, on: 'monday' },
    async *[Symbol.asyncIterator]() {
      yield 1;
    },
  });
  expect(await toPromise(from(answer()), array)).toEqual([1]);
  expect((await iterateAsync(pipeThrough, answer()).next()).value).toBe(1);
  record(from({ ...answer(), closed: false })).unsubscribe();
  expect(close).not.toHaveBeenCalled();
});
