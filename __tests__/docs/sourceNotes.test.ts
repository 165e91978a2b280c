/** @jest-environment jsdom */
// What the page on sources warns of, each with its cure.
import * as p from '../../src/index.js';
import { END, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

test('create calls its producer though until has fired, but not inside defer', () => {
  const callsWith = (wrap) => {
    const producer = jest.fn();
    record(p.flow(wrap(p.create(producer)), p.until(AbortSignal.abort())));
    return producer.mock.calls.length;
  };
  expect([callsWith((source) => source), callsWith((source) => p.defer(() => source))]).toEqual([
    1, 0,
  ]);
});

test('a promise from a cleanup or from onRetry holds nothing up', async () => {
  jest.useFakeTimers();
  const pending = () => new Promise(() => {});
  const producer = jest.fn(({ error }) => {
    error(Error('down'));
    return pending;
  });
  const { unsubscribe } = record(p.retry(p.create(producer), { wait: 10, onRetry: pending }));
  await jest.advanceTimersByTimeAsync(25);
  unsubscribe();
  jest.useRealTimers();
  expect(producer).toHaveBeenCalledTimes(3);
});

test('fromObserver drops the records that were not yet delivered', async () => {
  const element = document.createElement('p');
  const { seen, unsubscribe } = record(
    p.fromObserver(MutationObserver, element, { attributes: true }),
  );
  element.setAttribute('delivered', '');
  await settle();
  element.setAttribute('dropped', '');
  unsubscribe();
  await settle();
  expect(seen.map((entry) => entry.attributeName)).toEqual(['delivered']);
});

test('a signal among the options of fromEvent does not end it, as until does', () => {
  const controller = new AbortController();
  const { signal } = controller;
  const withOption = record(p.fromEvent(document.body, 'click', { signal }));
  const withUntil = record(p.flow(p.fromEvent(document.body, 'click'), p.until(signal)));
  controller.abort();
  document.body.click();
  expect([withOption.seen, withUntil.seen]).toEqual([[], [END]]);
});
