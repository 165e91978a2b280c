import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  accumulate,
  array,
  compose,
  first,
  from,
  iterate,
  iterateAsync,
  pipe,
  take,
  toPromise,
} from '../../src/index.js';
import { boom, counter, END, explode, failure, record } from '../support/probe.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));

describe('a Node stream', () => {
  test('gives its chunks, then ends', async () => {
    expect(await toPromise(from(Readable.from(['a', 'b'])), array)).toEqual(['a', 'b']);
  });

  test('is destroyed on an early stop', async () => {
    const stream = Readable.from(counter()[0]);
    expect(await toPromise(pipe(from(stream), take(2)), array)).toEqual([1, 2]);
    await turn();
    expect(stream.destroyed).toBe(true);
  });

  test('is destroyed when left while idle', async () => {
    const stream = new PassThrough();
    const { seen, unsubscribe } = record(from(stream));
    await turn();
    unsubscribe();
    expect(stream.destroyed).toBe(true);
    await turn();
    expect(seen).toEqual([]);
  });

  test('fails, then ends with a flush', async () => {
    const stream = new PassThrough({ objectMode: true });
    const { seen } = record(pipe(from(stream), accumulate(5, array)));
    stream.write('a');
    await turn();
    stream.destroy(boom);
    await turn();
    expect(seen).toEqual([failure(boom), ['a'], END]);
  });
});

describe('a web stream', () => {
  test('gives its chunks, ends, and is unlocked', async () => {
    const stream = ReadableStream.from(['a', 'b']);
    expect(await toPromise(from(stream), array)).toEqual(['a', 'b']);
    expect(stream.locked).toBe(false);
  });

  test('is cancelled when left while idle', async () => {
    const cancel = jest.fn();
    const stream = new ReadableStream({ cancel });
    const { unsubscribe } = record(from(stream));
    await turn();
    unsubscribe();
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  test('fails, then ends', async () => {
    const { seen } = record(from(new ReadableStream({ pull: explode })));
    await turn();
    expect(seen).toEqual([failure(boom), END]);
  });
});

describe('readline', () => {
  test('gives every line, the unfinished last one included', async () => {
    const lines = createInterface({ input: Readable.from(['a\nb', 'c\nd']) });
    expect(await toPromise(from(lines), array)).toEqual(['a', 'bc', 'd']);
  });

  test('is closed on an early stop', async () => {
    const input = new PassThrough();
    const lines = createInterface({ input });
    setImmediate(() => input.write('a\nb\n'));
    expect(await toPromise(pipe(from(lines), first))).toBe('a');
    expect([lines.closed, lines.listenerCount('line'), input.isPaused()]).toEqual([true, 0, true]);
  });

  test('fails with its input', async () => {
    const input = new PassThrough();
    const promise = toPromise(from(createInterface({ input })));
    input.destroy(boom);
    await expect(promise).rejects.toBe(boom);
  });
});

describe('iterateAsync inside stream.pipeline', () => {
  const inTens = (values) => iterateAsync(compose(take(2000), accumulate(10, true, array)), values);

  test('keeps the backpressure of a slow consumer', async () => {
    const [endless, counts] = counter();
    let written = 0;
    let furthestAhead = 0;
    const slow = new Writable({
      objectMode: true,
      highWaterMark: 1,
      write(batch, _, done) {
        written += batch.length;
        furthestAhead = Math.max(furthestAhead, counts.pulls - written);
        setImmediate(done);
      },
    });
    const finite = iterate(take(2000), endless);
    await pipeline(
      Readable.from(finite, { highWaterMark: 4 }),
      (values) => iterateAsync(accumulate(10, true, array), values),
      slow,
    );
    expect(written).toBe(2000);
    expect(furthestAhead).toBeLessThan(30);
  });

  test("closes the input on the consumer's failure", async () => {
    const input = Readable.from(counter()[0]);
    const failing = new Writable({ objectMode: true, write: (_, __, done) => done(boom) });
    await expect(pipeline(input, inTens, failing)).rejects.toBe(boom);
    expect(input.destroyed).toBe(true);
  });

  test("passes the input's failure on", async () => {
    const input = new Readable({ objectMode: true, read: () => input.destroy(boom) });
    await expect(pipeline(input, inTens, new PassThrough({ objectMode: true }))).rejects.toBe(boom);
  });
});
