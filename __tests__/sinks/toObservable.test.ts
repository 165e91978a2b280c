import { create, from, of, toObservable } from '../../src/index.js';
import { boom, explode, failure, manual, record, refusal } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

test('stops at the first failure', () => {
  const { source, emit, fail, attached } = manual();
  const { seen } = record(toObservable(source));
  emit(1);
  fail(boom);
  expect([seen, attached()]).toEqual([[1, failure(boom)], false]);
});

test("reports an observer's exception, and a failure that it does not take", async () => {
  const { source, emit, fail } = manual();
  toObservable(source).subscribe(explode);
  toObservable(from([])).subscribe({});
  emit(1);
  fail('other');
  expect(await uncaught()).toEqual([boom, 'other']);
});

test('answers to Symbol.observable where that is polyfilled', () => {
  Symbol.observable = Symbol('observable');
  const observable = toObservable(from([]));
  const answers = [observable[Symbol.observable](), observable['@@observable']()];
  delete Symbol.observable;
  expect(answers).toEqual([observable, observable]);
});

test.defaultBuild('refuses what is not a source', () => {
  expect(() => toObservable([1])).toThrow(refusal('toObservable'));
});

test('takes three callbacks, any of which may be left out', () => {
  const log = [];
  const [next, error, complete] = ['next', 'error', 'complete'].map((name) => () => log.push(name));
  toObservable(of(1)).subscribe(next, error, complete);
  toObservable(create((emitter) => emitter.error(1))).subscribe(null, error);
  toObservable(of(1)).subscribe(undefined, undefined, complete);
  toObservable(of(1)).subscribe();
  expect(log).toEqual(['next', 'complete', 'error', 'complete']);
});

test.defaultBuild('refuses a callback that is none', () => {
  for (const args of [['next'], [String, 'error']])
    expect(() => toObservable(of()).subscribe(...args)).toThrow(refusal('subscribe'));
});
