import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { PassThrough } from 'node:stream';
import * as R from 'ramda';
import {
  batch,
  compose,
  create,
  defer,
  delay,
  finalize,
  flatten,
  flow,
  from,
  iterate,
  iterateAsync,
  map,
  mapAsync,
  of,
  perKey,
  pipe,
  splitLines,
  switchMap,
  timeout,
  until,
  withLatestFrom,
} from '../../src/index.js';
import {
  boom,
  drain,
  END,
  explode,
  explodeOn,
  failure,
  manual,
  probe,
  record,
} from '../support/probe.js';

const CUT = 'pay 100\npay 25';
const ending = (source) =>
  new Promise((resolve) => {
    const { seen } = record(source);
    source.subscribe({ error: () => {}, complete: () => resolve(seen) });
  });
const linesAmong = (seen) => seen.filter((what) => typeof what === 'string');

describe('a connection that drops in the midst of a line', () => {
  let drop;
  const server = createServer((_, response) => {
    response.write(CUT);
    drop = () => response.destroy();
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close());
  const url = () => `http://127.0.0.1:${server.address().port}`;
  const bodies = {
    fetch: async () => (await fetch(url())).body,
    'node:http': () => new Promise((resolve) => get(url(), resolve)),
  };
  const lines = compose(
    splitLines(),
    map((line) => (drop(), line)),
  );

  test.each(Object.entries(bodies))('gives no last line, with %s', async (_, open) => {
    const expected = ['pay 100', failure(expect.anything())];
    expect(await drain(iterateAsync(lines, await open()))).toEqual(expected);
    expect(await ending(pipe(from(await open()), lines))).toEqual([...expected, END]);
    expect(
      await ending(
        pipe(
          defer(open),
          switchMap((body) => body),
          lines,
        ),
      ),
    ).toEqual([...expected, END]);
  });
});

async function* dropping() {
  yield* CUT;
  explode();
}

test.each([
  ['delay', delay(5)],
  ['mapAsync', mapAsync((chunk) => new Promise((resolve) => setImmediate(resolve, chunk)))],
  ['batch', compose(batch({ size: 99 }), flatten)],
])('gives none after a failure that has overtaken its chunks in %s', async (_, slow) => {
  expect(linesAmong(await ending(pipe(from(dropping()), slow, splitLines())))).toEqual(['pay 100']);
  expect(await drain(iterateAsync(compose(slow, splitLines()), dropping()))).toEqual([
    'pay 100',
    failure(boom),
  ]);
});

test("gives none after a timeout, or inside another library's compose", async () => {
  const stalled = probe([timeout(1), splitLines()]);
  stalled.emit(CUT);
  expect(linesAmong(await ending(stalled.pipeline))).toEqual([]);
  expect(linesAmong(stalled.seen)).toEqual(['pay 100']);
  const boxed = R.compose(R.map(String), splitLines(), R.map(String));
  expect(await ending(pipe(from(dropping()), boxed))).toEqual(['pay 100', failure(boom), END]);
});

test('gives none in iterate, when the input or an earlier callback throws', async () => {
  function* throwing() {
    yield CUT;
    explode();
  }
  const runs = [
    iterate(splitLines(), throwing()),
    iterate(compose(map(explodeOn('!')), splitLines()), [CUT, '!']),
  ];
  for (const lines of runs) expect(await drain(lines)).toEqual(['pay 100', failure(boom)]);
});

test('still gives the last line if the input goes on after a failure, or if a later operator fails', () => {
  const { emit, fail, seen } = probe(splitLines());
  emit(CUT);
  fail(boom);
  emit('0', END);
  expect(seen).toEqual(['pay 100', failure(boom), 'pay 250', END]);
  expect(record(flow(of(CUT), splitLines(), map(explodeOn('pay 100')))).seen).toEqual([
    failure(boom),
    'pay 25',
    END,
  ]);
});

describe.each([
  ['until', until],
  [
    'withLatestFrom',
    (side) =>
      compose(
        withLatestFrom(side),
        map(([chunk]) => chunk),
      ),
  ],
  ['batch', (flush) => compose(batch({ size: 1, flush }), flatten)],
  ['until in perKey', (side) => perKey(() => 0, until(side))],
])('a failure of the second source of %s', (name, following) => {
  const start = (listen) => {
    const side = manual();
    const run = listen([following(side.source), splitLines()]);
    if (name === 'withLatestFrom') side.emit('latest');
    return { ...run, failAside: () => side.fail(boom) };
  };

  test('does not cost the last line', () => {
    const { emit, failAside, seen } = start(probe);
    emit('x\ny');
    failAside();
    emit(END);
    expect(seen).toEqual(['x', failure(boom), 'y', END]);
  });

  test('does not bring back a line that the input has cut', () => {
    const { emit, fail, failAside, seen } = start(probe);
    emit('x\ny');
    fail('cut');
    failAside();
    emit(END);
    expect(seen).toEqual(['x', failure('cut'), failure(boom), END]);
  });

  test('cuts the line in iterateAsync, where it ends the input', async () => {
    const input = new PassThrough();
    const { seen, failAside } = start((chain) => ({
      seen: drain(iterateAsync(compose(...chain), input)),
    }));
    input.write('x\ny');
    await new Promise((resolve) => setTimeout(resolve, 5));
    failAside();
    expect(await seen).toEqual(['x', failure(boom)]);
  });
});

test('nor does a cleanup that throws cost the last line', () => {
  const badCleanup = create(({ next, complete }) => (next('x\ny'), complete(), explode));
  for (const input of [
    flow(badCleanup, splitLines()),
    flow(of('x\ny'), finalize(explode), splitLines()),
  ])
    expect(record(input).seen).toEqual(['x', failure(boom), 'y', END]);
});
