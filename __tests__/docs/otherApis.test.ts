// Each recipe runs against the shape that the docs of its API give.
import { EventEmitter } from 'node:events';
import { exampleOf, runCode } from '../support/examples.js';
import { boom, END, failure, record } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

const load = (heading, surroundings) => runCode(exampleOf('other-apis', heading), surroundings);
const event = new Event('change');

/** Each gives the recipe's source over an API whose listeners are on `emitter`, under `'x'`. */
const recipes = {
  dispose: (emitter, add) =>
    load('A listener that returns `{ dispose }` or `{ remove }`', {
      editor: { onDidChangeModelContent: (f) => ({ dispose: add(f) }), getValue: () => event },
    }).texts,
  remove: (emitter, add) =>
    load('A listener that returns `{ dispose }` or `{ remove }`', {
      AppState: { addEventListener: (_, f) => ({ remove: add(f) }) },
    }).appStates,
  promise: (emitter, add) =>
    load('A promise of the remover', { listen: async (_, f) => add((payload) => f({ payload })) })
      .progress,
  chrome: (emitter) => {
    const onRemoved = {
      addListener: (f) => emitter.on('x', f),
      removeListener: (f) => emitter.off('x', f),
    };
    return load('`addListener` with no name', { chrome: { tabs: { onRemoved } } }).closedTabs;
  },
  Electron: (emitter) => {
    const ipcRenderer = new EventEmitter()
      .on('newListener', (name) => name === 'progress' && emitter.on('x', relay))
      .on('removeListener', () => emitter.off('x', relay));
    const relay = (value) => ipcRenderer.emit('progress', { sender: ipcRenderer }, value);
    // The bridge gives a new function for each that crosses it.
    const cross = (it) =>
      typeof it === 'function' ? (...args) => cross(it(...args.map(cross))) : it;
    const updates = {};
    const contextBridge = {
      exposeInMainWorld: (_, api) => (updates.onProgress = cross(api.onProgress)),
    };
    return load("Electron's preload bridge", { contextBridge, ipcRenderer, updates }).percents;
  },
  Phoenix: (emitter, add) => {
    const removers = [];
    const channel = { on: (_, f) => removers.push(add(f)) - 1, off: (_, ref) => removers[ref]?.() };
    return load('An `off` that takes a number', { channel }).messages;
  },
  'a switch': (emitter) => {
    const element = {
      on: () => emitter.emit('error', boom),
      off: () => emitter.emit('error', boom),
      addEventListener: (_, f) => emitter.on('x', f),
      removeEventListener: (_, f) => emitter.off('x', f),
    };
    return load('An element whose `on` and `off` switch it', { element }).changes;
  },
};

describe.each(Object.entries(recipes))('%s', (_, make) => {
  let emitter, source;
  beforeEach(() => {
    emitter = new EventEmitter();
    source = make(emitter, (f) => (emitter.on('x', f), () => emitter.off('x', f)));
  });

  test('gives the values, and leaving removes its listener', async () => {
    const { seen, unsubscribe } = record(source);
    await settle();
    emitter.emit('x', event);
    unsubscribe();
    await settle();
    expect([seen, emitter.listenerCount('x')]).toEqual([[event], 0]);
  });

  test('can be left at once, before any promise has settled', async () => {
    const { seen, unsubscribe } = record(source);
    unsubscribe();
    emitter.emit('x', event);
    await settle();
    expect([seen, emitter.listenerCount('x')]).toEqual([[], 0]);
  });
});

test('a promised remover that is refused is a failure, and the end', async () => {
  const { seen } = record(
    load('A promise of the remover', { listen: () => Promise.reject(boom) }).progress,
  );
  await settle();
  expect(seen).toEqual([failure(boom), END]);
});

test('a real PerformanceObserver gives its entries until it is left', async () => {
  const { seen, unsubscribe } = record(load('A `PerformanceObserver`').marks);
  const mark = (name) => new Promise((resolve) => setTimeout(resolve, 20, performance.mark(name)));
  await mark('heard');
  unsubscribe();
  await mark('missed');
  expect(seen.map(({ name }) => name)).toEqual(['heard']);
});
