/** @jest-environment jsdom */
import * as p from '../../src/index.js';
import { describeBuilds } from '../react/libraries.js';
import { lineAt, namesIn, useInspector } from '../support/inspector.js';
import { useFakeTime } from '../support/probe.js';

useFakeTime();
const inspector = useInspector();
const pass = () => jest.advanceTimersByTimeAsync(1);

describeBuilds((library) => {
  test('finds the subscription that a component has leaked, and names its line', async () => {
    const R = library();
    const count = p.store(0);
    const Leaky = () => {
      R.useEffect(() => void count.subscribe(() => {}), []);
      R.useEffect(() => count.subscribe(() => {}), []);
    };
    const { render, unmount } = R.newRoot();
    render(R.h(Leaky));
    unmount();
    await pass();
    const lines = new Set(inspector.runs().map(({ site }) => lineAt(site)));
    expect([...lines]).toEqual(['R.useEffect(() => void count.subscribe(() => {}), []);']);
  });

  test('the runs of the hooks have the lines of the component, and go with it', async () => {
    const R = library();
    const count = p.store(0);
    const double = p.derive(count, (n) => n * 2);
    const Tidy = () => {
      R.useStore(count);
      R.useStore(double);
      R.useSource(() => p.timer(99), 0);
      R.useHandler(p.debounce(5), String);
    };
    const { render, unmount } = R.newRoot();
    render(R.h(Tidy));
    await pass();
    const runs = inspector.runs().map((run) => `${namesIn(run)} in ${lineAt(run.site)}`);
    expect(runs.sort()).toEqual([
      'derive in R.useStore(double);',
      'store in R.useStore(count);',
      'timer in R.useSource(() => p.timer(99), 0);',
      'useHandler,debounce in R.useHandler(p.debounce(5), String);',
    ]);
    unmount();
    await pass();
    expect(inspector.runs()).toEqual([]);
  });
});
