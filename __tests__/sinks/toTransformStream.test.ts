import { setTimeout as sleep } from 'node:timers/promises';
import * as p from '../../src/index.js';
import { useBodyServer } from '../inputs/server.js';
import { boom, drain, explodeOn, failure, refusal } from '../support/probe.js';

/** A stream that gives `values` on demand, and then stays open unless it is told to `finish`. */
const streamOf = (values, finish = () => {}) => {
  const notes = { pulls: 0, cancels: [] };
  const pull = (controller) =>
    notes.pulls < values.length ? controller.enqueue(values[notes.pulls++]) : finish(controller);
  const stream = new ReadableStream(
    { pull, cancel: (reason) => void notes.cancels.push(reason) },
    { highWaterMark: 0 },
  );
  return [stream, notes];
};
const through = (stream, ...operators) =>
  stream.pipeThrough(p.toTransformStream(p.compose(...operators)));
const MANY = Array.from({ length: 1000 }, (_, i) => i);

test('passes values of any kind, and flushes at the end', async () => {
  const [stream] = streamOf([undefined, 0, null], (controller) => controller.close());
  expect(await drain(through(stream, p.delay(1), p.batch({ size: 2 })))).toEqual([
    [undefined, 0],
    [null],
  ]);
});

test('reads only as it is read', async () => {
  const [stream, notes] = streamOf(MANY);
  const reader = through(
    stream,
    p.mapAsync(async (n) => n),
  ).getReader();
  await sleep(10);
  expect(notes.pulls).toBeLessThan(3);
  for (let n = 0; n < 10; n++) expect((await reader.read()).value).toBe(n);
  await sleep(10);
  expect(notes.pulls).toBeLessThan(15);
  await reader.cancel();
});

test('a stop cancels the stream that is piped in, with no further read', async () => {
  const [stream, { cancels }] = streamOf(MANY);
  const reader = through(stream, p.take(1)).getReader();
  await reader.read();
  await sleep(10);
  expect([cancels, await reader.read()]).toEqual([
    [TypeError('the operator has stopped')],
    { done: true },
  ]);
});

test.each([
  ['before any read', () => {}],
  ['between reads', (reader) => reader.read()],
  ['while a read is pending', (reader) => reader.read().then(() => void reader.read())],
])('a cancel %s reaches that stream with its reason', async (_, before) => {
  const [stream, { cancels }] = streamOf([1]);
  const reader = through(stream, p.skip(0)).getReader();
  await before(reader);
  await sleep(5);
  await reader.cancel('enough');
  await sleep(10);
  expect(cancels).toEqual(['enough']);
});

test('a cancel aborts the work under way', async () => {
  let signal;
  const reader = through(
    streamOf([1])[0],
    p.mapAsync((_, given) => new Promise(() => (signal = given))),
  ).getReader();
  const read = reader.read();
  await sleep(10);
  await reader.cancel();
  expect([signal.aborted, await read]).toEqual([true, { done: true }]);
});

test("an operator's failure comes after what is held, and is the reason of the cancel", async () => {
  const [stream, { cancels }] = streamOf(MANY);
  expect(await drain(through(stream, p.map(explodeOn(3)), p.batch({ size: 2 })))).toEqual([
    [0, 1],
    [2],
    failure(boom),
  ]);
  await sleep(10);
  expect(cancels).toEqual([boom]);
});

test('a failure of the stream that is piped in comes after what is held, and cuts no line', async () => {
  const [stream] = streamOf(['a\nb'], (controller) => controller.error(boom));
  expect(await drain(through(stream, p.splitLines(), p.reduce(p.array)))).toEqual([
    ['a'],
    failure(boom),
  ]);
});

test('an abort by the writer is a failure for the reader', async () => {
  const { readable, writable } = p.toTransformStream(p.debounce(1e6));
  const heard = drain(readable);
  const writer = writable.getWriter();
  await writer.write(1);
  await writer.abort(boom);
  expect(await heard).toEqual([1, failure(boom)]);
});

test('a failure of the stream that it is piped into reaches the first', async () => {
  const [stream, { cancels }] = streamOf(MANY);
  await expect(
    through(stream, p.skip(0)).pipeTo(new WritableStream({ write: explodeOn(2) })),
  ).rejects.toBe(boom);
  await sleep(10);
  expect(cancels).toEqual([boom]);
});

describe('on the body of a response', () => {
  const address = useBodyServer();
  test('works before a CompressionStream', async () => {
    const { body } = await fetch(`${address()}/give?then=end&id=1`);
    const packed = through(
      body,
      p.splitLines(),
      p.map((line) => Buffer.from(`<${line}>`)),
    ).pipeThrough(new CompressionStream('gzip'));
    expect(await new Response(packed.pipeThrough(new DecompressionStream('gzip'))).text()).toBe(
      '<a>',
    );
  });

  test('a stop closes the connection', async () => {
    const { body } = await fetch(`${address()}/give?then=idle&id=2`);
    expect(await drain(through(body, p.first))).toHaveLength(1);
    expect(await (await fetch(`${address()}/closings?id=2`)).text()).toBe('1');
  });
});

test.defaultBuild('refuses what is no operator', () => {
  expect(() => p.toTransformStream()).toThrow(refusal('toTransformStream'));
});
