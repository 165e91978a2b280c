import { create, merge, retry, timer } from '../../src/index.js';
import { END, record, refusal, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

test('gives 0 after its wait, then ends', () => {
  const { timeline } = record(timer(10));
  wait(50);
  expect(timeline).toEqual([
    [10, 0],
    [10, END],
  ]);
});

test.defaultBuild('refuses wrong arguments', () => {
  for (const args of [[], [-1], [new Date()], [1, 1]])
    expect(() => timer(...args)).toThrow(refusal('timer'));
});

test("lets Node exit with unref, and so does retry's wait", () => {
  const spy = jest.spyOn(globalThis, 'setTimeout');
  const failing = create(({ error }) => error(0));
  for (const unref of [false, true]) record(merge(timer(1, unref), retry(failing, { unref })));
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, true, false, false]);
  spy.mockRestore();
});
