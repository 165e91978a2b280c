/** @jest-environment jsdom */
import { TextEncoder } from 'node:util';
import * as preact from 'preact';
import { act as actInPreact } from 'preact/test-utils';
import { act, createElement, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as solid from 'solid-js/dist/solid.cjs';
import { derived } from 'svelte/store';
import { createApp } from 'vue';
import { store } from '../../src/index.js';
import * as preactHooks from '../../src/preact.js';
import * as hooks from '../../src/react.js';
import * as vueHooks from '../../src/vue.js';
import { exampleOf, runCode } from '../support/examples.js';
import { useFakeTime } from '../support/probe.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, TextEncoder });
useFakeTime();

const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
const show = () => {};
const load = (heading, surroundings) =>
  runCode(exampleOf('frameworks', heading), surroundings, {
    'preactor/react': hooks,
    'preactor/preact': preactHooks,
    'preactor/vue': vueHooks,
    'solid-js': solid,
  });

/** A window that counts its listeners. */
const countingWindow = () => {
  const listeners = new Set();
  return {
    listeners,
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
    fire: () => listeners.forEach((listener) => listener({})),
  };
};

test("React's renders with no window, hydrates, saves after a pause and as it goes, and leaves nothing", async () => {
  const { renderToString } = jest.requireActual('react-dom/server.node');
  const page = ({ Editor }) => createElement(StrictMode, null, createElement(Editor));
  const element = document.createElement('div');
  element.innerHTML = renderToString(page(load('A draft', { window: undefined, show })));
  expect(element.textContent).toBe('0 saves, 0 px');

  const [window, save] = [countingWindow(), jest.fn()];
  const root = await act(async () =>
    hydrateRoot(element, page(load('A draft', { window, save, show, innerWidth: 800 }))),
  );
  const type = (value) =>
    Object.assign(element.querySelector('input'), { value }).dispatchEvent(
      new Event('input', { bubbles: true }),
    );
  type('hi');
  await act(() => pass(200));
  expect([element.textContent, save.mock.calls, window.listeners.size]).toEqual([
    '1 saves, 800 px',
    [['hi']],
    1,
  ]);
  type('draft');
  await act(async () => root.unmount());
  expect([save.mock.calls, window.listeners.size]).toEqual([[['hi'], ['draft']], 0]);
});

test("React's search shows an answer, and a failure", async () => {
  const search = async (query) => (query === 'bad' ? Promise.reject('no') : [query, 'x']);
  const element = document.createElement('div');
  const root = createRoot(element);
  await act(async () => root.render(createElement(load('A search', { search }).Search)));
  const shown = [];
  for (const value of ['bad', 'a']) {
    Object.assign(element.querySelector('input'), { value }).dispatchEvent(
      new Event('input', { bubbles: true }),
    );
    await act(() => pass(200));
    shown.push(element.textContent.trim());
  }
  expect(shown).toEqual(['Sorry: no', 'a, x']);
  act(() => root.unmount());
});

test("React's way through useCallback starts afresh only for a new query", async () => {
  const search = jest.fn(async (query) => [query]);
  const { useResults } = load('Checking `deps`', { search });
  const Results = ({ query }) => useResults(query).join();
  const element = document.createElement('div');
  const root = createRoot(element);
  for (const query of 'aab') await act(async () => root.render(createElement(Results, { query })));
  expect([element.textContent, search.mock.calls.map(([query]) => query)]).toEqual([
    'b',
    ['a', 'b'],
  ]);
  act(() => root.unmount());
});

test("a bridge keeps two of Svelte's derived stores in step", () => {
  const pairsOver = (bridge) => {
    const count = store(1);
    const base = bridge(count);
    const parts = [derived(base, (n) => n), derived(base, (n) => -n)];
    const seen = [];
    derived(parts, (both) => both.join()).subscribe((pair) => seen.push(pair));
    count.set(2);
    return seen;
  };
  expect(pairsOver((ours) => ours)).toEqual(['1,-1', '2,-1', '2,-2']);
  expect(pairsOver((ours) => derived(ours, (x) => x))).toEqual(['1,-1', '2,-2']);
});

test("Solid's drives an effect, and is left with its owner", async () => {
  const seen = [];
  const { setText, dispose } = solid.createRoot((dispose) => {
    const { text, setText } = load('Solid').createSettledText();
    solid.createEffect(() => seen.push(text()));
    return { setText, dispose };
  });
  ['a', 'ab'].forEach(setText);
  await pass(200);
  setText('dropped');
  dispose();
  expect([seen, jest.getTimerCount()]).toEqual([[undefined, 'ab'], 0]);
});

test("Preact's counter counts", async () => {
  const element = document.createElement('div');
  await actInPreact(() => preact.render(preact.h(load('Preact').Counter), element));
  await actInPreact(() => element.firstChild.click());
  expect(element.textContent).toBe('1 clicks');
});

test("Vue's searches after a pause, and saves the draft as it goes", async () => {
  const [search, save] = [jest.fn(async (query) => [query]), jest.fn()];
  const { setup } = load('Vue', { search, save, show });
  const element = document.createElement('div');
  const app = createApp({ setup, render: ({ names }) => names.join() });
  const page = app.mount(element);
  page.query = 'a';
  await pass(200);
  expect([element.textContent, search.mock.calls.length]).toEqual(['a', 1]);
  page.onText('draft');
  app.unmount();
  expect(save.mock.calls).toEqual([['draft']]);
});
