import { blindInspector, noPanel } from '../../src/devtools/inspector/blindInspector.js';
import { warnings } from '../support/warnings.js';

test('what stands for the inspector in the production build says so, once', () => {
  const [inspector] = [blindInspector(), blindInspector()];
  expect(warnings()).toEqual([inspector.report()]);
  expect(inspector.runs).toThrow(inspector.report());
  for (const stop of [inspector.watch(String), noPanel(), inspector.stop])
    expect(stop).not.toThrow();
});
