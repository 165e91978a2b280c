/** @jest-environment jsdom */
// What needs a layout, or real keys, is tested in a browser.
import * as p from '../../src/index.js';
import { showInspector } from '../../src/inspect.js';
import { useInspector } from '../support/inspector.js';
import { boom, END, probe, refusal, useFakeTime, wait } from '../support/probe.js';

useFakeTime();
const inspector = useInspector();
let remove, root;
const show = (...args) => {
  remove = showInspector(...args);
  root = document.querySelector('preactor-inspector').shadowRoot;
};
beforeEach(() => show(inspector));
afterEach(() => remove());

const all = (selector) => (wait(20), [...root.querySelectorAll(selector)]);
const texts = (selector) => all(selector).map((node) => node.textContent);
const click = (name) =>
  all('header button')
    .find((button) => button.textContent === name)
    .click();
const filterBy = (value) =>
  Object.assign(all('input')[0], { value }).dispatchEvent(
    new Event('input', { bubbles: true, composed: true }),
  );
const press = (key) =>
  root.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

test('draws a lane for each stage, with values, failures and the end, and marks where values stop', () => {
  expect(texts('.empty')).toEqual(['No run has started since inspect() was called.']);
  const { emit, fail } = probe([p.map(String), p.filter(() => false), p.delay(1)]);
  emit(1, 12345);
  fail(boom);
  expect([texts('.name'), texts('.count'), texts('.dry .name')]).toEqual([
    ['fromEvent', 'map', 'filter', 'delay'],
    ['2', '2', '0', '0'],
    ['filter'],
  ]);
  emit(END);
  expect([texts('.track'), texts('.over .outcome'), texts('.empty')]).toEqual([
    ['1✕|', '1|', '|', '|'],
    ['ended'],
    [''],
  ]);
});

test('repeats the latest value at the edge only of a lane that has fallen behind', () => {
  const { emit } = probe([p.filter((n) => n === 1)]);
  const repeated = () => all('.latest').map(({ hidden, dataset }) => !hidden && dataset.face);
  emit(1);
  expect(repeated()).toEqual([false, false]);
  emit(2, 3, 4);
  expect(repeated()).toEqual([false, '1']);
  emit(1);
  expect(repeated()).toEqual([false, false]);
});

test('shows a value when its mark is pointed at or focused, and moves between marks by key', () => {
  probe([]).emit('<b>', 2, 3);
  const [first] = all('.mark');
  all('.track')[0].dispatchEvent(new Event('mouseover', { bubbles: true }));
  first.dispatchEvent(new Event('mouseover', { bubbles: true }));
  expect([texts('.detail'), all('b')]).toEqual([['fromEvent: "<b>"'], []]);
  all('[tabindex="0"]')[0].focus();
  const shown = ['ArrowLeft', 'Home', 'ArrowLeft', 'ArrowRight', 'a', 'End'].map(
    (key) => (press(key), texts('.detail')[0].slice(11)),
  );
  expect(shown).toEqual(['2', '"<b>"', '"<b>"', '2', '2', '3']);
});

test('keeps the focus in the run when its mark is dropped', () => {
  const { emit, fail } = probe(p.map(String));
  emit(1);
  all('.mark').at(-1).focus();
  for (let i = 0; i < 100; i++) fail(boom);
  expect([all('.mark').length, root.activeElement.tagName]).toEqual([60, 'SUMMARY']);
  all('.mark')[0].focus();
  fail(boom);
  expect(all('.mark')[0]).toBe(root.activeElement);
});

test.each(['Pause', 'preactor'])(
  'draws nothing between two clicks on %s, and then catches up',
  (button) => {
    const { emit } = probe([]);
    emit(1);
    click(button);
    emit(2);
    expect(texts('.mark')).toEqual(['1']);
    click(button);
    expect(texts('.mark')).toEqual(['1', '2']);
  },
);

test('keeps a bounded number of runs, and a filter finds a quiet one all the same', () => {
  const heard = jest.fn();
  document.addEventListener('input', heard);
  probe(p.debounce(1));
  expect(texts('.name')).toContain('debounce');
  for (let i = 0; i < 100; i++) {
    probe([]);
    probe([]).unsubscribe();
  }
  expect([
    all('.run:not(.over)').length,
    new Set(texts('.over .outcome')),
    all('.over').length,
  ]).toEqual([39, new Set(['left']), 8]);
  filterBy('DEBOUNCE');
  expect(texts('.run:not([hidden]) .name')).toEqual(['fromEvent', 'debounce']);
  filterBy('nothing');
  expect([texts('.empty'), heard.mock.calls]).toEqual([['No run matches.'], []]);
});

test('shows the runs that were open before it, inner ones under their parents, in a container', () => {
  remove();
  const outer = probe([p.switchMap(() => p.flow(p.timer(99))), p.first]);
  probe([]);
  outer.emit('a');
  const container = document.body.appendChild(document.createElement('div'));
  show({ ...inspector, runs: () => structuredCopy(inspector.runs()) }, container);
  expect(all('.run').map((run) => run.style.getPropertyValue('--depth'))).toEqual(['0', '1', '0']);
  expect([texts('.last')[0], texts('summary')[0], all('.floating')]).toEqual([
    '"a"',
    expect.stringMatching(/^run at probe.ts:/),
    [],
  ]);
});
const structuredCopy = (data) => JSON.parse(JSON.stringify(data));

test('draws once a frame, and leaves nothing behind', () => {
  const { emit } = probe([]);
  emit(1, 2, 3);
  expect(jest.getTimerCount()).toBe(1);
  remove();
  emit(4);
  expect([jest.getTimerCount(), document.querySelector('preactor-inspector')]).toEqual([0, null]);
});

test('under steady events it draws four times a second, and ends up to date', () => {
  const { emit } = probe([]);
  const frames = jest.spyOn(globalThis, 'requestAnimationFrame');
  const emitFor = (ms) => {
    for (let i = 0; i < ms / 20; i++) {
      emit(i);
      wait(20);
    }
  };
  emitFor(2000);
  frames.mockClear();
  emitFor(10_000);
  expect(frames.mock.calls.length).toBe(40);
  frames.mockRestore();
  wait(250);
  expect(texts('.count')).toEqual(['600']);
  emit(1);
  emit(2);
  remove();
  expect(jest.getTimerCount()).toBe(0);
});

test('in a flood it keeps to that rate, and shows the outcome as soon as the flood stops', () => {
  const { emit } = probe([]);
  const shown = new Set();
  for (let ms = 0; ms < 3120; ms += 8) {
    emit(...Array(10).keys());
    wait(8);
    if (ms >= 1000) shown.add(root.querySelector('.count').textContent);
  }
  wait(16);
  expect([shown.size < 11, texts('.count')]).toEqual([true, ['3900']]);
});

test('keeps its marks near their origin, however many have passed', () => {
  const { emit } = probe([]);
  for (const count of [2050, 30]) {
    emit(...Array(count).keys());
    wait(20);
  }
  const places = all('.mark').map(
    (mark) => parseInt(mark.style.left) + parseInt(mark.parentElement.style.left),
  );
  expect([places, all('.stretch').length]).toEqual([
    Array.from({ length: 60 }, (_, i) => i * 26),
    11,
  ]);
});

test('says left of a run that was left', () => {
  probe([]).unsubscribe();
  expect([texts('.outcome'), texts('.track')]).toEqual([['left'], ['·']]);
});

test('tells inner runs apart by their number and their source', () => {
  const sources = [p.timer(99), p.interval(99)];
  probe(p.mergeMap((i) => p.flow(sources[i]))).emit(0, 1);
  const [, a, b] = inspector.runs();
  expect(texts('summary').slice(1)).toEqual([
    `flow #${a.id} of timer at ${a.stages[0].site.split('/').at(-1)}`,
    `flow #${b.id} of interval at ${b.stages[0].site.split('/').at(-1)}`,
  ]);
});

test('the filter finds any value on show, and while paused only those', () => {
  const { emit } = probe([]);
  probe(p.map(String));
  emit('older', 'newer');
  click('Pause');
  emit('unseen');
  const found = ['older', 'newer', 'unseen'].map(
    (text) => (filterBy(text), all('.run:not([hidden])').length),
  );
  expect(found).toEqual([1, 1, 0]);
});

test('shows the latest failure of a retry, also one from before it was opened', () => {
  let n = 0;
  p.flow(
    p.retry(
      p.create(({ error }) => error(Error(`down ${++n}`))),
      { wait: 100 },
    ),
  ).subscribe();
  remove();
  show(inspector);
  expect(texts('.failures')).toEqual(['✕ 1 Error: down 1']);
  wait(100);
  expect(texts('.failures')).toEqual(['✕ 2 Error: down 2']);
});

test('the runs that StrictMode throws away are not shown, and push out none that have ended', async () => {
  const real = probe(p.debounce(1));
  await null;
  real.unsubscribe();
  const mount = () =>
    p
      .flow(
        p.store(0),
        p.switchMap(() => p.flow(p.timer(999))),
      )
      .subscribe();
  for (const leave of Array.from({ length: 10 }, mount)) leave();
  Array.from({ length: 10 }, mount);
  await null;
  expect([texts('.over .name'), all('.run:not(.over)').length]).toEqual([
    ['fromEvent', 'debounce'],
    20,
  ]);
});

test.each([false, true])(
  'draws a site anew once a source map has corrected it (removed: %p)',
  async (isRemoved) => {
    remove();
    const place = { site: 'served.js:27:1' };
    place.correction = Promise.resolve().then(() => (place.site = 'written.ts:12:1'));
    const run = {
      id: 1,
      '@@preactor/place': place,
      stages: [{ name: 'of', '@@preactor/place': place }],
    };
    show({ ...inspector, runs: () => [run] });
    expect(texts('summary')).toEqual(['run at served.js:27:1']);
    if (isRemoved) remove();
    await place.correction;
    expect(texts('summary')).toEqual([`run at ${isRemoved ? 'served.js:27' : 'written.ts:12'}:1`]);
  },
);

test('takes a constructed sheet where there are any', () => {
  remove();
  ShadowRoot.prototype.adoptedStyleSheets = [];
  CSSStyleSheet.prototype.replaceSync = jest.fn();
  show(inspector);
  delete ShadowRoot.prototype.adoptedStyleSheets;
  expect([root.adoptedStyleSheets.length, all('style')]).toEqual([1, []]);
});

test('refuses what is no inspector, or no element', () => {
  for (const args of [[], [inspector, null], [inspector, '#id']])
    expect(() => showInspector(...args)).toThrow(refusal('showInspector'));
});

test('a run with no site, as where there are no stacks, is headed by its kind alone', () => {
  remove();
  const stages = [{ name: 'of', values: 0, failures: 0 }];
  show({ runs: () => [{ id: 1, stages }], watch: () => () => {} });
  expect(texts('summary')).toEqual([expect.stringMatching(/^\w+$/)]);
});
