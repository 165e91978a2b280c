/** @jest-environment jsdom */
import * as p from '../../src/index.js';
import { boom, explode, useFakeTime } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

describeBuilds((library) => {
  let R, h, root, log, send;
  beforeEach(() => {
    R = library();
    ({ h } = R);
    root = R.newRoot();
    log = [];
  });
  afterEach(async () => {
    root.unmount();
    await settle();
  });
  const note = (what) => void log.push(what);
  /** Renders, and forgets what StrictMode's rehearsal did. */
  const mount = async (tree) => {
    root.render(tree);
    await settle();
    log = [];
  };

  const Editor = ({ operator, id, effect, children }) => {
    const handler = R.useHandler(operator, (value) => note([id, value]), [id]);
    R.useEffect(() => {
      send = handler;
      effect?.(handler);
    }, [id]);
    return children?.(handler) ?? null;
  };
  const flush = (handler) => handler.flush();
  const same = async (value) => value;

  test.each([
    ['debounce', p.debounce(500)],
    ['batch', p.batch({ quiet: 500 }, p.latestWin)],
    ['debounce and mapAsync', p.compose(p.debounce(500), p.mapAsync(same))],
    ['debounce and mapLatest', p.compose(p.debounce(500), p.mapLatest(same))],
    ['debounce and coalesce', p.compose(p.debounce(500), p.coalesce(same))],
    ['debounce and finalize', p.compose(p.debounce(500), p.finalize(Boolean))],
    ['perKey', p.perKey(String, p.debounce(500))],
  ])("a flush in an effect's body saves what %s holds, with the old deps", async (_, operator) => {
    await mount(h(Editor, { operator, id: 1, effect: flush }));
    send('draft');
    root.render(h(Editor, { operator, id: 2, effect: flush }));
    await settle();
    expect(log).toEqual([[1, 'draft']]);
  });

  test("a parent's effect saves the draft of a child whose place a useSource has taken", async () => {
    const Summary = () => void R.useSource(() => p.of(1), 0);
    const Parent = ({ isOpen }) => {
      R.useEffect(() => void (isOpen || send.flush()), [isOpen]);
      return isOpen ? h(Editor, { operator: p.debounce(500), id: 1 }) : h(Summary);
    };
    await mount(h(Parent, { isOpen: true }));
    send('draft');
    root.render(h(Parent, { isOpen: false }));
    expect(log).toEqual([[1, 'draft']]);
  });

  const work = (value, signal) => {
    note(`start ${value}`);
    signal.onabort = () => note(`abort ${value}`);
    return value === 'slow' ? new Promise(() => {}) : Promise.resolve(value);
  };
  const finalize = p.finalize(() => note('finalize'));

  test.each([
    ['mapAsync', p.mapAsync(work)],
    ['mapLatest', p.mapLatest(work)],
    ['coalesce', p.coalesce(work)],
    ['switchMap', p.switchMap(work)],
    ['perKey', p.perKey(String, p.mapAsync(work))],
  ])('the work of %s is aborted and cleaned up before the next effect', async (_, working) => {
    const operator = p.compose(working, finalize);
    await mount(h(Editor, { operator, id: 1 }));
    send('slow');
    root.render(h(Editor, { operator, id: 2, effect: (handler) => handler('new') }));
    await settle();
    expect(log).toEqual(['start slow', 'abort slow', 'finalize', 'start new', [2, 'new']]);
  });

  test.each([
    ['mapAsync', p.mapAsync(work)],
    ['coalesce', p.coalesce(work)],
  ])('a value that waits behind the aborted work of %s is flushed', async (_, operator) => {
    await mount(h(Editor, { operator, id: 1 }));
    ['slow', 'draft'].forEach(send);
    root.render(h(Editor, { operator, id: 2, effect: flush }));
    await settle();
    expect(log).toEqual(['start slow', 'abort slow', 'start draft', [1, 'draft']]);
  });

  test('what finalize throws as the run gives way is reported once', async () => {
    await mount(h(Editor, { operator: p.compose(), id: 0 }));
    await mount(h(Editor, { operator: p.finalize(explode), id: 1 }));
    root.render(h(Editor, { operator: p.compose(), id: 2 }));
    expect(await uncaught()).toEqual([boom]);
  });

  test.each([
    ['the body finds no run that may hold a source', { effect: flush }, []],
    ['a cleanup does', { isInCleanup: true }, [[1, 'draft']]],
  ])('a flush in %s', async (_, { effect, isInCleanup }, expected) => {
    const operator = p.compose(
      p.debounce(500),
      p.concatMap((text) => [text]),
    );
    const Flushing = ({ handler, id }) =>
      R.useEffect(() => (isInCleanup ? handler.flush : undefined), [id]);
    const editor = (id) =>
      h(Editor, { operator, id, effect }, (handler) => h(Flushing, { handler, id }));
    await mount(editor(1));
    send('draft');
    root.render(editor(2));
    await settle();
    expect(log).toEqual(expected);
  });

  describe("as a handler on switchMap goes, the call from another component's child", () => {
    const shared = p.pipe(p.create(({ next }) => next('first')));
    const Calling = ({ handler }) =>
      R.useEffect(() => {
        const target = new EventTarget();
        target.addEventListener('x', handler);
        target.dispatchEvent(new Event('x'));
        note('called');
      }, []);
    const replaceWith = async (operator) => {
      await mount(h(Editor, { key: 1, operator: p.switchMap(() => shared) }));
      send('hold it');
      log = [];
      root.render(h(Editor, { key: 2, id: 2, operator }, (handler) => h(Calling, { handler })));
      return log.slice(0, 2);
    };
    const hasTarget = p.map((event) => !!event.currentTarget);

    test.each([
      ['map', hasTarget],
      ['batch', p.compose(hasTarget, p.batch({ size: 1, quiet: 9 }, p.latestWin))],
    ])('goes through %s at once', async (_, operator) => {
      expect(await replaceWith(operator)).toEqual([[2, true], 'called']);
    });

    const latest = p.compose(
      p.withLatestFrom(shared),
      p.map(([, value]) => value),
    );
    test.each([
      ['switchMap', p.switchMap(() => shared)],
      ['withLatestFrom', latest],
      ['perKey', p.perKey(String, latest)],
    ])('waits in %s, and hears the shared pipeline afresh', async (_, operator) => {
      expect(await replaceWith(operator)).toEqual(['called', [2, 'first']]);
    });
  });
});
