import * as p from '../../src/index.js';
import { inspect, showInspector } from '../../src/inspect.js';
import { warnings } from '../support/warnings.js';

test('inspect warns once, and runs throws, so that no test for leaks passes by seeing nothing', () => {
  const [inspector] = [inspect(), inspect()];
  expect(warnings()).toEqual([expect.stringContaining('production build')]);
  expect(inspector.runs).toThrow('production build');
  expect(inspector.report()).toContain('production build');
  for (const stop of [inspector.watch(String), showInspector(inspector), inspector.stop]) stop();
});

test('there are no warnings, and no names', () => {
  const operator = p.filter(async () => false);
  p.pipe(p.of(1), operator, p.batch({ size: 1, odd: 1 }))
    .on('odd', String)
    .subscribe(String, String);
  expect([warnings(), Object.keys(operator)]).toEqual([[], []]);
});
