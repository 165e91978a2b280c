/** @jest-environment jsdom */
import {
  compose,
  debounce,
  finalize,
  map,
  of,
  pipe,
  scan,
  store,
  take,
  toStore,
} from '../../src/index.js';
import {
  boom,
  explode,
  listenersOn,
  manual,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';
import { libraries } from './libraries.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
useFakeTime();

describe.each(Object.entries(libraries))('%s', (name, loadLibrary) => {
  let R, h, useStore, useSource, useHandler, element, root, complaints;

  beforeAll(() => {
    jest.resetModules();
    R = loadLibrary();
    h = R.createElement;
    ({ useStore, useSource, useHandler } = R.own ?? jest.requireActual('../../src/react.js'));
  });
  beforeEach(() => {
    element = document.createElement('div');
    root = undefined;
    complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    expect(complaints.mock.calls.splice(0)).toEqual([]);
    complaints.mockRestore();
  });

  const act = (task) => void R.act(() => void task());
  const render = (Component, props = {}) =>
    act(() => (root ??= R.createRoot(element)).render(h(R.StrictMode, null, h(Component, props))));
  const unmount = () => act(() => root.unmount());

  test('is the library that it is said to be', () => {
    expect(name.startsWith('React') ? `React ${parseInt(R.version)}` : R.render && name).toBe(name);
  });

  test('all three render on a server without starting anything, and hydrate with no complaint', () => {
    const count = store(0);
    const [make, saved] = [jest.fn(() => of('live')), jest.fn()];
    const Page = () => {
      const save = useHandler(
        map(({ type }) => type),
        saved,
      );
      return h('button', { onClick: save }, `${useStore(count)} ${useSource(make, 'loading')}`);
    };
    count.set(1);
    element.innerHTML = R.renderToString(h(Page));
    const button = element.firstChild;
    expect([element.textContent, make.mock.calls]).toEqual(['0 loading', []]);
    act(() => (root = R.hydrateRoot(element, h(Page))));
    act(() => button.click());
    expect([element.textContent, element.firstChild === button, saved.mock.calls]).toEqual([
      '1 live',
      true,
      [['click']],
    ]);
    unmount();
  });

  test('useStore shows one value in all components, and leaves no listener', () => {
    const { source, emit, emitter } = manual();
    const total = toStore(
      pipe(
        source,
        scan((sum, n) => sum + n, 0),
      ),
      0,
    );
    const Total = () => useStore(total);
    render(() => [h(Total, { key: 1 }), '/', h(Total, { key: 2 })]);
    act(() => emit(2, 3));
    expect([element.textContent, emitter.listenerCount('x')]).toEqual(['5/5', 1]);
    unmount();
    expect(listenersOn(emitter)).toBe(0);
  });

  test('useSource starts afresh on a change of deps, never shows a stale value, and leaves nothing', () => {
    const inputs = { a: manual(), b: manual() };
    const shown = new Set();
    const Latest = ({ id }) => {
      const value = useSource(
        () => inputs[id].source,
        () => 'none',
        [id],
      )();
      shown.add(`${id}:${value}`);
      return value;
    };
    render(Latest, { id: 'a' });
    act(() => inputs.a.emit(() => 'A'));
    render(Latest, { id: 'b' });
    act(() => inputs.b.emit(() => 'B'));
    render(Latest, { id: 'a' });
    expect([[...shown], element.textContent, inputs.b.attached()]).toEqual([
      ['a:none', 'a:A', 'b:none', 'b:B'],
      'none',
      false,
    ]);
    unmount();
    expect(inputs.a.attached()).toBe(false);
  });

  test("useSource's first failure goes to the error boundary, though a value follows it", () => {
    class Boundary extends R.Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.message ?? this.props.children;
    }
    const input = manual();
    const Latest = () => useSource(() => input.source, 'none');
    const mute = (event) => event.preventDefault();
    window.addEventListener('error', mute);
    render(() => h(Boundary, null, h(Latest)));
    act(() => [input.fail(boom), input.fail(Error('second')), input.emit('value')]);
    window.removeEventListener('error', mute);
    expect([element.textContent, input.attached()]).toEqual(['boom', false]);
    complaints.mockClear();
  });

  describe('useHandler', () => {
    let handlers;
    const Saver = ({ ms = 10, observer, operator = debounce(ms) }) => {
      handlers.add(useHandler(operator, observer, [ms]));
      return null;
    };
    const send = (value) => [...handlers].at(-1)(value);
    beforeEach(() => {
      handlers = new Set();
    });

    test("never changes, and reaches the latest render's observer", () => {
      const [stale, fresh] = [jest.fn(), jest.fn()];
      render(Saver, { observer: stale });
      const made = handlers.size;
      send('a');
      send('b');
      render(Saver, { observer: { next: fresh } });
      wait(10);
      render(Saver, { observer: fresh, ms: 5 });
      expect([stale.mock.calls, fresh.mock.calls, handlers.size]).toEqual([[], [['b']], made]);
    });

    test('drops what it holds on a change of deps and on unmounting, and is then deaf', async () => {
      const observer = jest.fn();
      render(Saver, { observer });
      send('dropped');
      render(Saver, { observer, ms: 5 });
      await settle();
      send('kept');
      wait(20);
      send('dropped');
      unmount();
      send('late');
      await settle();
      const timers = jest.getTimerCount();
      wait(100);
      expect([observer.mock.calls, timers]).toEqual([[['kept']], 0]);
    });

    test.each(['useEffect', 'useLayoutEffect'])(
      "keeps a call from a child's first %s",
      async (effect) => {
        const observer = jest.fn();
        let called = false;
        const Child = ({ onReady }) => {
          // Only once, although StrictMode runs the effect twice.
          R[effect](() => {
            if (!called) onReady('ready');
            called = true;
          }, []);
          return null;
        };
        render(() => h(Child, { onReady: useHandler(debounce(10), observer) }));
        await settle();
        wait(10);
        expect(observer.mock.calls).toEqual([['ready']]);
      },
    );

    test('tells an observer of failures and the end, and reports what nobody takes', async () => {
      const observer = { error: jest.fn(), complete: jest.fn() };
      render(Saver, { observer, operator: compose(take(1), map(explode)) });
      send(1);
      send(2);
      unmount();
      root = undefined;
      render(Saver, {
        observer: explode,
        operator: finalize(() => {
          throw 'cleanup';
        }),
      });
      send(1);
      unmount();
      expect([observer.error.mock.calls, observer.complete.mock.calls.length]).toEqual([
        [[boom]],
        1,
      ]);
      expect(await uncaught()).toEqual([boom, 'cleanup']);
    });

    test('takes no more once its operator has stopped', () => {
      const observer = jest.fn();
      render(Saver, { observer, operator: take(1) });
      send(1);
      send(2);
      expect(observer.mock.calls).toEqual([[1]]);
    });

    if (name === 'React 19') {
      test('lets go while an Activity is hidden, and works again when it is shown', async () => {
        const observer = jest.fn();
        const Tab = ({ mode }) => h(R.Activity, { mode }, h(Saver, { observer }));
        render(Tab, { mode: 'visible' });
        send('dropped');
        render(Tab, { mode: 'hidden' });
        await settle();
        render(Tab, { mode: 'visible' });
        wait(10);
        send('kept');
        wait(10);
        render(Tab, { mode: 'hidden' });
        unmount();
        expect(observer.mock.calls).toEqual([['kept']]);
      });
    }
  });

  test('says that it is called outside a component', () => {
    expect(() => useSource(of, 0)).toThrow(/Invalid hook call|needs a component|Cannot read/);
    complaints.mockClear();
  });

  test.defaultBuild('refuses wrong arguments', () => {
    const wrong = {
      useStore: [() => useStore(of(1)), () => useStore()],
      useSource: [() => useSource(of(1), 0), () => useSource(of, 0, 1)],
      useHandler: [
        () => useHandler(1, explode),
        () => useHandler(take(1)),
        () => useHandler(take(1), explode, 1),
      ],
    };
    for (const [hook, calls] of Object.entries(wrong))
      for (const call of calls) expect(call).toThrow(refusal(hook));
  });
});
