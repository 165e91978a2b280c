/** @jest-environment jsdom */
// `useSource` and `useHandler` have React's suites too, in `../react`.
import * as p from '../../src/mini.js';
import { boom, explodeOn, manual, refusal } from '../support/probe.js';

describe.each(['preact', 'preact-10'])('with %s', (name) => {
  let h, render, Component, act, hooks, own;
  beforeAll(() => {
    jest.resetModules();
    jest.doMock('preact', () => jest.requireActual(name));
    jest.doMock('preact/hooks', () => jest.requireActual(`${name}/hooks`));
    ({ h, render, Component } = jest.requireActual(name));
    ({ act } = jest.requireActual(`${name}/test-utils`));
    own = jest.requireActual(`${name}/hooks`);
    hooks = jest.requireActual('../../src/preact.js');
  });
  const mount = (tree, element = document.createElement('div')) => {
    act(() => render(tree, element));
    return element;
  };

  test('useStore renders each value that differs, follows a new store, and leaves', () => {
    const { source, emit, attached } = manual();
    const rendered = [];
    const Text = ({ store }) => void rendered.push(hooks.useStore(store));
    const element = mount(h(Text, { store: p.toStore(source, 'none') }));
    for (const value of 'aab') act(() => emit(value));
    const other = p.store('other');
    mount(h(Text, { store: other }), element);
    mount(null, element);
    act(() => other.set('late'));
    expect([rendered, attached()]).toEqual([['none', 'a', 'b', 'other'], false]);
  });

  test('useStore sees a change between the render and its effect', () => {
    const count = p.store(0);
    const Child = () => void own.useLayoutEffect(() => count.set(1), []);
    expect(mount(h(() => [`${hooks.useStore(count)}`, h(Child)])).textContent).toBe('1');
  });

  test('useStore starts with the current value, or with ssr the initial one', () => {
    const count = p.store(0);
    const double = p.derive(count, (n) => n * 2);
    count.set(1);
    const renderedWith = (options, rendered = []) => (
      mount(h(() => void rendered.push(hooks.useStore(double, options)))),
      rendered
    );
    expect([renderedWith(), renderedWith({ ssr: true })]).toEqual([[2], [0, 2]]);
  });

  test('useStore gives what derive throws to the error boundary', () => {
    const count = p.store(0);
    const checked = p.derive(count, explodeOn(1));
    const Count = () => `${hooks.useStore(checked)}`;
    class Boundary extends Component {
      static getDerivedStateFromError = (error) => ({ error });
      render = (_, { error }) => error?.message ?? h(Count);
    }
    const element = mount(h(Boundary));
    act(() => count.set(1));
    expect(element.textContent).toBe(boom.message);
  });

  test('useHandler feeds useSource', () => {
    const texts = p.subject();
    let send;
    const Echo = () => (
      (send = hooks.useHandler(p.map(String), texts.next)),
      hooks.useSource(() => texts, 'none')
    );
    const element = mount(h(Echo));
    act(() => send(1));
    expect(element.textContent).toBe('1');
  });

  const rightly = { useStore: [p.store(0)], useSource: [p.of, 0], useHandler: [p.first, String] };
  for (const hook of ['useStore', 'useSource', 'useHandler'])
    test.defaultBuild(`${hook} names the cause of a wrong call`, () => {
      expect(() => hooks[hook](...rightly[hook])).toThrow(`${hook} needs a component`);
      expect(() => mount(h(() => hooks[hook](undefined)))).toThrow(refusal(hook));
      mount(h(() => ''));
    });
});
