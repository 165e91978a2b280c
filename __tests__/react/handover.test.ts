/** @jest-environment jsdom */
import * as p from '../../src/index.js';
import { useFakeTime, wait } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { libraries } from './libraries.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
useFakeTime();

const modes = Object.keys(libraries).flatMap((name) => [
  [name, 'Fragment'],
  [name, 'StrictMode'],
]);

describe.each(modes)('%s in a %s', (name, mode) => {
  let R, h, root, log, send;
  beforeAll(() => {
    jest.resetModules();
    R = { ...libraries[name](), ...jest.requireActual('../../src/react.js') };
    Object.assign(R, R.own);
    h = R.createElement;
  });
  beforeEach(() => {
    root = R.createRoot(document.createElement('div'));
    log = [];
  });

  const act = (task) => void R.act(() => void task());
  const render = (tree) => act(() => root.render(h(R[mode], null, tree)));
  const unmount = () => act(() => root.unmount());
  const note = (what) => void log.push(what);

  const Editor = ({ operator, id, cleanup, children }) => {
    const handler = R.useHandler(operator, note, [id]);
    R.useEffect(() => {
      send = handler;
      return () => void cleanup?.(handler);
    }, [id]);
    return children?.(handler) ?? null;
  };
  /** Mounts an editor, and forgets what StrictMode's rehearsal did. */
  const mount = async (props, wrap = (editor) => editor) => {
    render(wrap(h(Editor, props)));
    await settle();
    log = [];
  };

  describe('with a pipeline that gives a value as it starts', () => {
    const shared = p.pipe(
      p.create(({ next }) => {
        note('open');
        next('first');
        return () => note('close');
      }),
    );
    const operator = p.withLatestFrom(shared);
    afterEach(async () => {
      unmount();
      await settle();
    });

    test.each(['id', 'key'])(
      'the old run closes before that for another %s opens',
      async (prop) => {
        await mount({ operator, [prop]: 1 });
        render(h(Editor, { operator, [prop]: 2 }));
        send('call');
        expect(log).toEqual(['close', 'open', ['call', 'first']]);
      },
    );

    test('it closes before a useSource in its place starts', async () => {
      await mount({ operator });
      render(h(() => void R.useSource(() => shared, null)));
      expect(log.slice(0, 2)).toEqual(['close', 'open']);
    });

    // Preact runs a child's effects before its parent's cleanups.
    if (name.startsWith('React')) {
      test("so it does if a child's effect makes the first call", async () => {
        const Child = ({ handler, id }) => void R.useEffect(() => handler(id), [id]);
        const props = (id) => ({ operator, id, children: (handler) => h(Child, { handler, id }) });
        await mount(props(1));
        render(h(Editor, props(2)));
        expect(log).toEqual(['close', 'open', [2, 'first']]);
      });
    }
  });

  const saving = p.compose(p.debounce(200), p.mapAsync(note));

  test.each([
    ['', saving],
    ['inside perKey', p.perKey(String, p.perKey(String, saving))],
    ['after a timeout', p.compose(p.timeout(100), saving)],
  ])('nothing is saved %s when time passes at once after unmounting', async (_, operator) => {
    await mount({ operator });
    send('draft');
    unmount();
    wait(200);
    await settle();
    expect([log, jest.getTimerCount()]).toEqual([[], 0]);
  });

  test.each([
    ['coalesce', p.coalesce((n) => n), [1, 3]],
    ['rateLimit', p.rateLimit(1, 100), [1, 2, 3]],
    ['debounceLeading', p.debounceLeading(100, { trailing: true }), [1, 3]],
  ])('a flush at unmount brings out all that %s has', async (_, operator, expected) => {
    await mount({ operator, cleanup: ({ flush }) => flush() });
    [1, 2, 3].forEach(send);
    unmount();
    await jest.advanceTimersByTimeAsync(200);
    expect(log).toEqual(expected);
  });

  test('what fell due in the pause comes with a flush, in order', async () => {
    const cleanup = (handler) => [wait(200), handler('last'), handler.flush()];
    await mount({ operator: p.debounce(200), cleanup });
    send('draft');
    unmount();
    expect(log).toEqual(['draft', 'last']);
  });

  describe.each([
    ['debounce', p.debounce(200)],
    [
      'tap',
      p.compose(
        p.tap(note),
        p.filter(() => false),
      ),
    ],
  ])('a call to %s from a cleanup', (_, operator) => {
    test.each([
      ['a flush', (handler) => [handler('last'), handler.flush()], ['last']],
      [
        'a second flush',
        (handler) => [handler.flush(), handler('last'), handler.flush()],
        ['last'],
      ],
      ['no flush', (handler) => handler('last'), []],
    ])('at unmount, with %s after it', async (_, cleanup, expected) => {
      await mount({ operator, cleanup });
      unmount();
      await settle();
      send('too late');
      send.flush();
      wait(200);
      expect(log).toEqual(expected);
    });

    if (name === 'React 19') {
      test('is delivered by a flush as an Activity is hidden', async () => {
        const props = { operator, cleanup: (handler) => [handler('last'), handler.flush()] };
        await mount(props, (editor) => h(R.Activity, { mode: 'visible' }, editor));
        render(h(R.Activity, { mode: 'hidden' }, h(Editor, props)));
        unmount();
        expect(log).toEqual(['last']);
      });
    }
  });

  test('what comes out after an observer has unmounted its component waits for a flush', async () => {
    const leaving = p.tap(() => root.unmount());
    await mount({ operator: p.compose(p.delay(1), leaving), cleanup: ({ flush }) => flush() });
    send('draft');
    act(() => wait(1));
    expect(log).toEqual(['draft']);
  });

  test("when deps change, a cleanup's call goes to the new ones", async () => {
    const props = (id) => ({
      operator: p.map((x) => `${x} ${id}`),
      id,
      cleanup: (to) => to('call'),
    });
    await mount(props('old'));
    render(h(Editor, props('new')));
    expect(log).toEqual(['call new']);
    unmount();
  });

  test('a tree that is unmounted while it is suspended drops what it holds', async () => {
    const Suspending = () => {
      throw new Promise(() => {});
    };
    const page = (child) => (editor) => h(R.Suspense, { fallback: null }, editor, child);
    const props = { operator: p.debounce(200) };
    await mount(props, page(null));
    send('held');
    render(page(h(Suspending))(h(Editor, props)));
    await settle();
    unmount();
    await settle();
    send('after unmounting');
    wait(200);
    // React 18 leaves out the cleanup of insertion effects there, so the tree counts as hidden.
    expect(log).toEqual(name === 'React 18' ? ['after unmounting'] : []);
  });
});
