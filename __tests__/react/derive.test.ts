/** @jest-environment jsdom */
import { derive, store, subject, toStore, transaction } from '../../src/index.js';
import { boom, manual, useFakeTime } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

const pass = () => jest.advanceTimersByTimeAsync(10);

describeBuilds((library) => {
  /** Shows a number, its double and their sum, each in a component of its own, and notes each commit. */
  const diamondOn = (count) => {
    const { h, useLayoutEffect, useStore } = library();
    const double = derive(count, (n) => n * 2);
    const total = derive([count, double], (a, b) => ({ sum: a + b }));
    const element = document.createElement('div');
    const commits = new Set();
    const Part = ({ from }) => {
      const value = useStore(from);
      useLayoutEffect(() => void commits.add(element.textContent.trim()));
      return `${value.sum ?? value} `;
    };
    const tree = [total, count, double].map((from, key) => h(Part, { from, key }));
    return { element, commits, tree, total };
  };

  test('no commit is torn, from the first on, in a transition too', async () => {
    const { newRoot, startTransition } = library();
    const count = store(1);
    const { element, commits, tree } = diamondOn(count);
    count.set(2);
    const root = newRoot(element);
    root.render(tree);
    count.set(3);
    await pass();
    startTransition(() => count.set(4));
    await pass();
    expect([...commits]).toEqual(['6 2 4', '9 3 6', '12 4 8']);
    root.unmount();
  });

  test('the stores of one transaction show in one commit, even if a listener flushes React', async () => {
    const { h, flushSync, newRoot, useLayoutEffect, useStore } = library();
    const [from, to] = [store(10), store(0)];
    const total = derive([from, to], (a, b) => a + b);
    const root = newRoot();
    const commits = [];
    const Accounts = () => {
      const text = `${useStore(from)} ${useStore(to)} ${useStore(total)}`;
      useLayoutEffect(() => void commits.push(text));
      return text;
    };
    root.render(h(Accounts));
    await pass();
    commits.length = 0;
    const transfer = () => transaction(() => [from.update((n) => n - 5), to.update((n) => n + 5)]);
    transfer();
    await pass();
    from.subscribe(() => flushSync(() => {}));
    transfer();
    await pass();
    expect(commits).toEqual(['5 5 10', '0 10 10']);
    root.unmount();
  });

  test('a server and hydration see the initial values, and then the page catches up', async () => {
    const { hydrateRoot, renderToString } = library();
    const count = store(1);
    const { element, commits, tree, total } = diamondOn(count);
    count.set(5);
    expect(total.get()).toEqual({ sum: 15 });
    const complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
    element.innerHTML = renderToString(tree);
    // React 18 warns of the layout effect on a server.
    complaints.mockClear();
    const onRecoverableError = jest.fn();
    const root = hydrateRoot(element, tree, { onRecoverableError });
    await pass();
    expect([[...commits], onRecoverableError.mock.calls, complaints.mock.calls]).toEqual([
      ['3 1 2', '15 5 10'],
      [],
      [],
    ]);
    complaints.mockRestore();
    root.unmount();
  });

  test("an input's source runs only while a component is mounted", async () => {
    const { source, emit, attached } = manual();
    const { element, tree } = diamondOn(toStore(source, 0));
    const root = library().newRoot(element);
    root.render(tree.slice(0, 1));
    emit(2);
    await pass();
    expect([element.textContent, attached()]).toEqual(['6 ', true]);
    root.unmount();
    expect(attached()).toBe(false);
  });

  test("a failure of an input's source is reported, and the component goes on", async () => {
    const numbers = subject();
    const { element, tree } = diamondOn(toStore(numbers, 0));
    const root = library().newRoot(element);
    root.render(tree.slice(0, 1));
    numbers.error(boom);
    numbers.next(1);
    await pass();
    expect([await uncaught(), element.textContent]).toEqual([[boom], '3 ']);
    root.unmount();
  });

  test('what the function throws goes to the error boundary alone', async () => {
    const { h, newRoot, Component, useStore } = library();
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.message ?? this.props.children;
    }
    const count = store(0);
    const risky = derive(count, (n) => {
      if (n) throw boom;
      return 'fine';
    });
    const complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
    const { element, render, unmount } = newRoot();
    render(
      h(
        Boundary,
        null,
        h(() => useStore(risky)),
      ),
    );
    count.set(1);
    await pass();
    complaints.mockRestore();
    expect(element.textContent).toBe(boom.message);
    unmount();
  });
});
