/** @jest-environment jsdom */
// The platform's three are run in three browsers, in `toolchains`.
import * as p from '../../src/index.js';
import { END, failure, record, refusal } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const change = async (element, ...names) => {
  for (const name of names) element.setAttribute(name, '');
  await settle();
};

test('gives an entry at a time, with an observer for each run, until that is left', async () => {
  const element = document.createElement('p');
  const disconnect = jest.spyOn(MutationObserver.prototype, 'disconnect');
  const changes = p.fromObserver(MutationObserver, element, { attributes: true });
  const names = p.flow(
    changes,
    p.map((entry) => entry.attributeName),
  );
  await change(element, 'early');
  const [leaving, staying, stopping] = [names, names, p.flow(names, p.first)].map((run) =>
    record(run),
  );
  await change(element, 'a', 'b');
  leaving.unsubscribe();
  await change(element, 'c');
  expect([leaving.seen, staying.seen, stopping.seen]).toEqual([
    ['a', 'b'],
    ['a', 'b', 'c'],
    ['a', END],
  ]);
  expect(disconnect).toHaveBeenCalledTimes(2);
});

test('gives its options to the constructor and to observe', () => {
  const [observe, target, options] = [jest.fn(), {}, { threshold: 1 }];
  const Observer = jest.fn(() => ({ observe }));
  record(p.fromObserver(Observer, target, options));
  expect([Observer.mock.calls[0][1], observe.mock.calls]).toEqual([options, [[target, options]]]);
});

test('fails and ends if the observer refuses its options', () => {
  const { seen } = record(p.fromObserver(MutationObserver, document.body));
  expect(seen).toEqual([failure(expect.objectContaining({ name: 'TypeError' })), END]);
});

test('refuses at once a class that is missing, as on a server', () => {
  expect(() => p.fromObserver(globalThis.ResizeObserver, {})).toThrow(
    'fromObserver needs an observer class, which a server does not have',
  );
});

test.defaultBuild('refuses a missing target, and options that are no object', () => {
  for (const args of [[null], ['#id'], [document.body, true]])
    expect(() => p.fromObserver(MutationObserver, ...args)).toThrow(refusal('fromObserver'));
});

test('disconnects an observer whose observe throws, and one that is made for a run that has stopped', () => {
  const calls = [];
  class Observer {
    observe = ({ isBad }) => {
      calls.push('observe');
      if (isBad) throw isBad;
    };
    disconnect = () => calls.push('disconnect');
  }
  expect(record(p.fromObserver(Observer, { isBad: 'bad' })).seen).toEqual([failure('bad'), END]);
  record(p.flow(p.fromObserver(Observer, {}), p.until(AbortSignal.abort())));
  expect(calls).toEqual(['observe', 'disconnect', 'observe', 'disconnect']);
});
