// Runs recipes in jsdom, on fake timers.
import { exampleOf, runCode, timers } from '../support/examples.js';

export const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
export const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
export const send = (target, name, fields = {}) =>
  target.dispatchEvent(Object.assign(new Event(name, { cancelable: true }), fields));

/** Runs a recipe on a page of its own. `shown` and `saved` note each call with its time. */
export const start = (heading, surroundings = {}, modules = {}) => {
  const [shown, saved] = [[], []];
  const page = {
    window: new EventTarget(),
    document: new EventTarget(),
    input: document.createElement('input'),
    button: document.createElement('button'),
    element: document.createElement('form'),
    show: (value) => shown.push([Date.now(), value]),
    save: (value) => after(100, saved.push([Date.now(), value])),
    ...timers(),
    InputEvent,
    HTMLElement,
    ...surroundings,
  };
  const type = (value) => send(Object.assign(page.input, { value }), 'input');
  return {
    ...page,
    shown,
    saved,
    type,
    exported: runCode(exampleOf('recipes', heading), page, modules),
  };
};
