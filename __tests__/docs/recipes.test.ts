/** @jest-environment jsdom */
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { TextDecoder } from 'node:util';
import { exampleOf, runCode } from '../support/examples.js';
import { boom, END, failure, play, record, useFakeTime } from '../support/probe.js';
import { after, pass, send, start } from './recipePage.js';

globalThis.TextDecoder = TextDecoder;
useFakeTime();

test('a typeahead shows loading, aborts, retries with backoff, shows the error, and goes on', async () => {
  const asked = [];
  const search = (query, signal) => {
    asked.push({ at: Date.now(), signal });
    return query === 'bad' ? Promise.reject(boom) : after(500, [query]);
  };
  const shown = [];
  const element = {
    set textContent(text) {
      shown.push([Date.now(), text]);
    },
  };
  const { type } = start('A typeahead with loading and error states', { search, element });
  for (const [query, pause] of [
    ['slow', 300],
    ['bad', 4000],
    ['ok ', 1000],
  ]) {
    type(query);
    await pass(pause);
  }
  const loading = 'Searching…';
  expect(shown).toEqual([
    [0, loading],
    [300, loading],
    [3500, 'Sorry: Error: boom'],
    [4300, loading],
    [5000, 'ok'],
  ]);
  expect([asked.map(({ at }) => at), asked[0].signal.aborted]).toEqual([
    [200, 500, 1500, 3500, 4500],
    true,
  ]);
});

test('a typeahead shows no old answer under newer text, and nothing for an empty box', async () => {
  const search = (query) => after(150, query === 'none' ? [] : [query]);
  const { type, element } = start('A typeahead with loading and error states', { search });
  const shown = [];
  for (const [query, pause] of Object.entries({ t: 300, ta: 199, ' ': 999, none: 999 })) {
    type(query);
    await pass(pause);
    shown.push(element.textContent);
  }
  expect(shown).toEqual(['Searching…', 'Searching…', '', 'Nothing found']);
});

const startAutosave = (navigator = { onLine: true }) => {
  const saved = [];
  const fetch = (_, { body, keepalive }) => {
    saved.push([Date.now(), JSON.parse(body).text, ...(keepalive ? ['keepalive'] : [])]);
    return after(100, { ok: true });
  };
  return { ...start('Autosave', { fetch, navigator, crypto, Blob, AbortSignal }), saved };
};

test('autosave waits for a pause, saves at least every five seconds, and on demand', async () => {
  const { type, saved, button } = startAutosave();
  for (let i = 0; i < 8; i++) {
    type(`${i}`);
    await pass(900);
  }
  await pass(800);
  type('now');
  button.click();
  button.click();
  await pass(9000);
  expect(saved).toEqual([
    [5000, '5'],
    [7300, '7'],
    [8000, 'now'],
  ]);
});

test('autosave sends the draft at once when the page is hidden, and not again once it is saved', async () => {
  const { type, saved, document } = startAutosave();
  type('draft');
  send(document, 'visibilitychange');
  await pass(2000);
  send(document, 'visibilitychange');
  expect(saved).toEqual([[0, 'draft', 'keepalive']]);
});

test.each([
  ['a short text', 'a', true, false],
  ['a text too long for keepalive', '語'.repeat(30_000), true, true],
  ['no network', 'a', false, true],
])('autosave with %s asks before the page closes: %#', (_, text, onLine, asks) => {
  const { type, window } = startAutosave({ onLine });
  type(text);
  expect(!send(window, 'beforeunload')).toBe(asks);
});

test('a "saving…" flag stays until the last edit has been answered, and tells of a failure', async () => {
  const save = (text) => after(1000).then(() => text === 'bad' && Promise.reject(boom));
  const { type, shown } = start('A "saving…" flag', { save });
  for (const [text, pause] of [
    ['a', 1200],
    ['b', 5000],
    ['bad', 2000],
  ]) {
    type(text);
    await pass(pause);
  }
  expect(shown).toEqual([
    [0, 'saved'],
    [0, 'saving…'],
    [2700, 'saved'],
    [6200, 'saving…'],
    [7700, 'not saved: Error: boom'],
  ]);
});

test('a button ignores a double click and a click during its save, and works after a failure', async () => {
  const calls = [];
  const save = () => after(calls.push(Date.now()) > 1 ? 2000 : 10).then(() => Promise.reject(boom));
  const { button, shown } = start('A button that ignores a double click', { save });
  for (const pause of [200, 1000, 1000, 2000, 0]) {
    button.click();
    await pass(pause);
  }
  expect([calls, shown.length]).toEqual([[0, 1200, 4200], 2]);
});

test('polling pauses while the tab is hidden', async () => {
  const { document, shown } = start('Polling that pauses while the tab is hidden', {
    search: () => after(100, 'news'),
  });
  for (const [pause, hidden] of [
    [6000, true],
    [60_000, false],
  ]) {
    await pass(pause);
    send(Object.assign(document, { hidden }), 'visibilitychange');
  }
  await pass(1000);
  expect(shown.map(([at]) => at)).toEqual([100, 5200, 66_100]);
});

test('a submit saves the latest draft, once', async () => {
  const { element, saved, exported } = start('Submit with the latest value of another stream');
  exported.draft.set({ title: 'a' });
  expect([send(element, 'submit'), send(element, 'submit')]).toEqual([false, false]);
  await pass(100);
  expect(saved).toEqual([[0, { title: 'a' }]]);
});

test('scrolling is looked at once a frame', async () => {
  // Stands for the page's number, and counts how often that is read.
  const scrollY = { valueOf: jest.fn(() => 300) };
  const { window, element } = start('Scroll once a frame', { scrollY });
  await pass();
  expect(element.className).toBe('stuck');
  scrollY.valueOf.mockReturnValue(0);
  for (let i = 0; i < 5; i++) send(window, 'scroll');
  jest.advanceTimersToNextFrame();
  expect([element.className, scrollY.valueOf.mock.calls.length]).toEqual(['', 2]);
});

test('each path has its own debounce, and is forgotten', async () => {
  const watcher = new EventEmitter();
  const { shown } = start(
    'A debounce for each file path',
    {},
    { 'node:fs': { watch: () => watcher } },
  );
  for (const path of 'abaa') {
    watcher.emit('change', 'change', path);
    await pass(40);
  }
  await pass(1000);
  expect([shown, jest.getTimerCount()]).toEqual([
    [
      [140, 'b'],
      [220, 'a'],
    ],
    0,
  ]);
});

test('a double click and a long press are told from their look-alikes', async () => {
  const { button, document, shown } = start('Double click and long press');
  for (const clicks of [1, 2, 3]) {
    for (let i = 0; i < clicks; i++) button.click();
    await pass(1000);
  }
  for (const held of [499, 600]) {
    send(button, 'pointerdown', { button: 0 });
    await pass(held);
    send(document, 'pointerup');
  }
  expect(shown).toEqual([
    [1250, 'double click'],
    [3999, 'long press'],
  ]);
});

test('a drag follows the pointer until the release', () => {
  const { element, document } = start('Drag');
  send(element, 'pointerdown', { pageX: 5, pageY: 5, button: 0 });
  send(document, 'pointermove', { pageX: 15, pageY: 25, buttons: 1 });
  send(document, 'pointerup');
  send(document, 'pointermove', { pageX: 0, pageY: 0, buttons: 1 });
  expect([element.style.left, element.style.top]).toEqual(['10px', '20px']);
});

test('NDJSON comes a record at a time, survives a bad line, and is cancelled when left', async () => {
  let controller;
  const cancel = jest.fn();
  const body = new ReadableStream({ start: (given) => (controller = given), cancel });
  const fetch = jest
    .fn()
    .mockResolvedValueOnce({ ok: true, body })
    .mockResolvedValue({ status: 500 });
  const { records } = start('A streamed NDJSON response', { fetch }).exported;
  const { timeline, unsubscribe } = record(records);
  for (const text of ['{"a":1}\n{"b"', ':2}\n\noops\n3\n']) {
    controller.enqueue(Buffer.from(text));
    await pass(10);
  }
  unsubscribe();
  expect([timeline, cancel.mock.calls.length]).toEqual([
    [
      [0, { a: 1 }],
      [10, { b: 2 }],
      [10, failure(expect.objectContaining({ name: 'SyntaxError' }))],
      [10, 3],
    ],
    1,
  ]);
  const { seen } = record(records);
  await pass();
  expect(seen).toEqual([failure(Error('status 500')), END]);
});

test('a large file is saved in batches', async () => {
  const createReadStream = () => Readable.from([Buffer.from('a 500 x\nb 200 x\n'.repeat(1500))]);
  const save = async (lines) => lines.length;
  const { exported, shown } = start('A large file', { save }, { 'node:fs': { createReadStream } });
  await exported.done;
  expect(shown.map(([, count]) => count)).toEqual([1000, 500]);
});

test('many files are saved in batches, with no line made of two', async () => {
  const createReadStream = (path) => Readable.from([Buffer.from(`${path} 1\n${path} 2`)]);
  const save = async (lines) => lines.join();
  const { exported, shown } = start('Many files', { save }, { 'node:fs': { createReadStream } });
  await exported.done;
  expect(shown.map(([, text]) => text)).toEqual([
    'monday.log 1,monday.log 2',
    'tuesday.log 1,tuesday.log 2',
  ]);
});

test('a timed operator of your own notices each pause', () => {
  const { noticeIdle } = start('A timed operator of your own').exported;
  expect(play(noticeIdle(10), { 0: 'a', 5: 'b', 30: 'c', 31: END })).toEqual([
    [0, 'a'],
    [5, 'b'],
    [15, 'idle'],
    [30, 'c'],
    [40, 'idle'],
    [40, END],
  ]);
});

test('an operator of your own gathers runs', () => {
  const show = jest.fn();
  runCode(exampleOf('transducers', '`operator(setup)`'), { show });
  expect(show.mock.calls).toEqual([[[['a', 'a'], ['b'], ['c']]]]);
});
