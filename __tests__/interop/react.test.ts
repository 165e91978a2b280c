/** @jest-environment jsdom */
import { act, createElement, StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { pipe, scan, toStore } from '../../src/index.js';
import { listenersOn, manual } from '../support/probe.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('a store drives a component under StrictMode, and leaves no listener after unmount', () => {
  const { source, emit, emitter } = manual();
  const store = toStore(
    pipe(
      source,
      scan((total, n) => total + n, 0),
    ),
    0,
  );
  const Total = () => useSyncExternalStore(store.subscribe, store.get);
  const element = document.createElement('p');
  const root = createRoot(element);

  act(() =>
    root.render(createElement(StrictMode, null, createElement(Total), '/', createElement(Total))),
  );
  expect([element.textContent, emitter.listenerCount('x')]).toEqual(['0/0', 1]);
  act(() => emit(2, 3));
  expect(element.textContent).toBe('5/5');
  act(() => root.unmount());
  expect(listenersOn(emitter)).toBe(0);
});
