/**
 * The conditions are those that this environment has by default.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["browser"]}
 */
import { EventEmitter } from 'node:events';
import preactor, { fromEvent, map, pipe } from 'preactor';

test("the built package loads in jest's jsdom environment, with the browser's emitter", () => {
  const button = document.createElement('button');
  const seen = [];
  const facade = preactor(button, 'click')
    .limit(1)
    .on('click', () => seen.push('facade'));
  pipe(
    fromEvent(button, 'click'),
    map(({ type }) => type),
  ).subscribe((type) => seen.push(type));
  button.click();
  button.click();
  expect(seen).toEqual(['facade', 'click', 'click']);
  expect(facade).not.toBeInstanceOf(EventEmitter);
});
