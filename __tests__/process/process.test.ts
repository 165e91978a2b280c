import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { evaluate, outputOf } from '../support/node.js';

const program = (name, args = [], flags = []) =>
  JSON.parse(outputOf(process.execPath, [...flags, `${__dirname}/programs/${name}.js`, ...args]));

test('delivered values are let go, and so is everything after leaving', () => {
  const outlived = Object.entries(program('retention', [], ['--expose-gc'])).filter(
    ([, held]) => held,
  );
  expect(outlived).toEqual([['control: still held by distinct', true]]);
});

test('a million comings and goings on one linger hold one run, one timer and no more memory', () => {
  const { bytes, ...rest } = program('lingering', [], ['--expose-gc']);
  expect(rest).toEqual({ opened: 1, timers: 1, holdsListener: false });
  expect(bytes).toBeLessThan(500_000);
});

test.each(['sinon', 'node:test'])('timed operators work under the fake timers of %s', (clock) => {
  expect(program('fakeTimers', [clock])).toEqual({
    debounce: ['b@15', 'c@53'],
    delay: ['a@10', 'b@15', 'c@53'],
    throttle: ['a@0', 'b@10', 'c@43'],
    accumulateInterval: ['b@10', 'c@53'],
    batch: ['a,b@10', 'c@53'],
    perKey: ['a@10', 'b@15', 'c@53'],
    rateLimit: ['a@0', 'b@10', 'c@43'],
    debounceLeading: ['a@0', 'b@15', 'c@43'],
    timer: ['0@10'],
    interval: ['0@10', '1@20'],
  });
});

/** Runs `body` until Node exits by itself, and gives what it pushed to `seen`. */
const untilExit = (body) =>
  evaluate(`
    import { EventEmitter } from 'node:events';
    import * as p from 'preactor';
    const seen = [];
    const e = new EventEmitter();
    const source = p.fromEvent(e, 'x', { error: 'fail' });
    process.on('uncaughtException', (error) => seen.push('uncaught ' + error));
    process.on('unhandledRejection', (error) => seen.push('unhandled ' + error));
    process.on('exit', () => console.log(JSON.stringify(seen)));
    ${body}`);

test('Node exits after one batch, and does not wait for an unref timer', () => {
  expect(
    untilExit(`
    p.pipe(source, p.accumulateInterval(10)).subscribe((n) => seen.push(n));
    p.pipe(source, p.delay(1e6, true)).subscribe(() => seen.push('late'));
    p.preactor(e, 'x').accumulateInterval(20).on('x', (n) => seen.push(-n));
    e.emit('x', 1);`),
  ).toEqual([1, -1]);
});

test('what nobody hears reaches the process, once', () => {
  expect(
    untilExit(`
    p.pipe(source).subscribe(() => { throw 'listener'; });
    e.emit('x');
    e.emit('fail', 'source');
    p.preactor(Promise.reject('facade'));`),
  ).toEqual(['uncaught listener', 'uncaught source', 'unhandled facade']);
});

test("a store works with Svelte's helpers", () => {
  expect(
    untilExit(`
    const { derived, get, readonly } = await import('svelte/store');
    const store = p.toStore(source, 1);
    seen.push(get(store), e.listenerCount('x'));
    const unsubscribe = derived(readonly(store), (n) => n * 10).subscribe((n) => seen.push(n));
    e.emit('x', 2);
    unsubscribe();
    seen.push(get(store), e.listenerCount('x'));`),
  ).toEqual([1, 0, 10, 20, 2, 0]);
});

test('iterateAsync closes readline, so that an open stdin does not keep Node alive', async () => {
  const program = `
    import { createInterface } from 'node:readline';
    import { iterateAsync, take } from 'preactor';
    for await (const line of iterateAsync(take(2), createInterface({ input: process.stdin }))) console.log(line);`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', program]);
  child.stdin.write('a\nb\nc\n');
  const [output, exit] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect([output.join(''), exit]).toEqual(['a\nb\n', [0, null]]);
});

test('a signal that cannot be listened to is a failure, and the one beside it is released', () => {
  expect(
    untilExit(`
    const signals = p.merge(p.fromEvent(process, 'SIGINT'), p.fromEvent(process, 'SIGKILL'));
    const leave = p.pipe(signals).subscribe({ error: ({ code }) => seen.push(code) });
    seen.push(process.listenerCount('SIGINT'));
    leave();
    seen.push(process.listenerCount('SIGINT'));`),
  ).toEqual(['EINVAL', 1, 0]);
});

test.each([
  ['({ error }) => connect(error)', ['failure refused']],
  ['function ({ error }) { return connect(error); }', ['failure refused']],
  ['async () => { await connect(() => {}); }', ['unhandled refused']],
])('the rejection of the promise that %s returns is told once', (producer, told) => {
  expect(
    untilExit(`
    const connect = (error) => {
      const connection = Promise.reject('refused');
      connection.catch(error);
      return connection;
    };
    p.flow(p.create(${producer})).subscribe({ error: (error) => seen.push('failure ' + error) });`),
  ).toEqual(told);
});

test('where Object is frozen, inspect names that as the cause, unless one is on already', () => {
  const tried = (before) =>
    untilExit(`
    const { inspect } = await import('preactor/inspect');
    ${before};
    Object.freeze(Object);
    try { inspect().stop(); } catch (error) { seen.push(error.message); }`);
  expect([tried(''), tried('inspect()')]).toEqual([
    ['inspect needs to add a property to Object, which is frozen here'],
    [],
  ]);
});
