/** @jest-environment jsdom */
// A draft is waiting as `deps` change, and an effect calls the handler and flushes it.
import * as p from '../../src/index.js';
import { boom, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

describeBuilds((library) => {
  const callAndFlush = (send) => [send('new'), send.flush()];
  const same = async (value) => value;

  /** Gives the values for which the work ran, and what the observer heard. */
  const play = async (
    chainOf,
    { effect = callAndFlush, ms = { old: 300, new: 100 }, failing, inLayout } = {},
  ) => {
    const R = library();
    const [ran, heard] = [[], []];
    const work = (text) => {
      ran.push(text);
      return new Promise((resolve, reject) =>
        setTimeout(() => (text === failing ? reject(boom) : resolve(text)), ms[text]),
      );
    };
    const note = (what) => heard.push(what);
    let send;
    const Box = ({ id }) => {
      send = R.useHandler(p.compose(...chainOf(work)), { next: note, error: note }, [id]);
      R.useEffect(() => void (id === 2 && !inLayout && effect(send)), [id]);
      R.useLayoutEffect(() => void (id === 2 && inLayout && send('new')), [id]);
      R.useEffect(() => (inLayout ? send.flush : undefined), [id]);
    };
    const root = R.newRoot();
    root.render(R.h(Box, { id: 1 }));
    await settle();
    send('old');
    root.render(R.h(Box, { id: 2 }));
    await jest.advanceTimersByTimeAsync(2000);
    root.unmount();
    await settle();
    return { ran, heard };
  };
  const search = (work) => [p.debounce(500), p.mapLatest(work)];

  test.each([
    ['last', search],
    ['before a map and a delay', (work) => [...search(work), p.map(String), p.delay(5)]],
    ['after the save', (work) => [p.debounce(500), p.mapAsync(work), p.mapLatest(same)]],
    ['after a perKey', (work) => [p.perKey(String, p.debounce(500)), p.mapLatest(work)]],
  ])('with mapLatest %s, the old work runs, and the new answer stays', async (_, chainOf) => {
    expect(await play(chainOf)).toEqual({ ran: ['old', 'new'], heard: ['new'] });
  });

  test.each([
    ['inside perKey', (work) => [p.perKey(String, p.compose(...search(work)))]],
    ['before the save', (work) => [...search(same), p.mapAsync(work)]],
    ['before a coalesce', (work) => [...search(same), p.coalesce(work)]],
    ['absent', (work) => [p.debounce(500), p.mapAsync(work)]],
  ])('with mapLatest %s, the old draft is saved and heard', async (_, chainOf) => {
    expect(await play(chainOf)).toEqual({ ran: ['old', 'new'], heard: ['new', 'old'] });
  });

  test.each([
    ['comes first', { ms: { old: 50, new: 100 } }, ['old', 'new']],
    ['is a failure', { failing: 'old' }, ['new', boom]],
    ['follows only a failure', { failing: 'new' }, [boom, 'old']],
    ['was flushed with no call', { effect: (send) => send.flush() }, ['old']],
    [
      'was flushed before the call',
      { effect: (send) => [send.flush(), callAndFlush(send)] },
      ['new', 'old'],
    ],
  ])('an old answer that %s is heard', async (_, options, heard) => {
    expect((await play(search, options)).heard).toEqual(heard);
  });

  // A run that may listen to a source is gone by the time of an effect, so only a cleanup finds it.
  describe('when a layout effect calls, and a cleanup flushes', () => {
    const notSaved = p.catchError(() => ['not saved']);
    const heardOf = async (chainOf, options) =>
      (await play(chainOf, { inLayout: true, ...options })).heard;

    test.each(['concatMap', 'mergeMap', 'exhaustMap'])(
      'both saves of a %s behind a validation are heard',
      async (name) => {
        expect(await heardOf((work) => [...search(same), p[name](work)])).toEqual(['new', 'old']);
      },
    );

    test.each([
      ['before a catchError', (work) => [...search(work), notSaved]],
      ['before a switchMap', (work) => [...search(same), p.switchMap(work)]],
      [
        'that ends the chain',
        (work) => [...search(same), p.concatMap(work), p.mapLatest((x) => x)],
      ],
      ['after a concatMap', (work) => [p.debounce(500), p.concatMap(work), p.mapLatest(same)]],
    ])('a stale answer of a mapLatest %s stays unheard', async (_, chainOf) => {
      expect(await heardOf(chainOf)).toEqual(['new']);
    });

    test('what catchError makes of a failed old save is heard', async () => {
      const chainOf = (work) => [...search(work), notSaved];
      expect(await heardOf(chainOf, { failing: 'old' })).toEqual(['new', 'not saved']);
    });

    test('a catchError before the last mapLatest does not let a stale answer out', async () => {
      const chainOf = (work) => [...search(work), notSaved, p.mapLatest(same)];
      expect(await heardOf(chainOf, { failing: 'old' })).toEqual(['new']);
    });

    test('startWith after mapLatest counts as an answer, and after mapAsync does not', async () => {
      const ms = { old: 50, new: 100 };
      const after = await heardOf((work) => [...search(work), p.startWith('…')], { ms });
      expect(after).not.toContain('old');
      const cured = (work) => [p.debounce(500), p.mapAsync(work), p.startWith('…')];
      expect(await heardOf(cured, { ms })).toContain('old');
    });
  });

  test('what the new run emits with no call leaves the old answer heard', async () => {
    const chainOf = (work) => [...search(work), p.endWith('done')];
    const { heard } = await play(chainOf, { effect: (send) => send.flush() });
    expect(heard).toEqual(['done', 'old', 'done']);
  });

  test('a cancel in the place of the flush drops the old draft', async () => {
    const { ran } = await play(search, { effect: (send) => [send.cancel(), send.flush()] });
    expect(ran).toEqual([]);
  });
});
