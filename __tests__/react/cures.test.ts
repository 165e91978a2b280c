/** @jest-environment jsdom */
// The cures for the hooks under "Upgrading", each beside what it cures.
import * as p from '../../src/index.js';
import { useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

describeBuilds((library) => {
  /** Mounts `use`, sends a draft, changes the deps or unmounts, and gives what was noted by then. */
  const notedWith = async (operator, use, isUnmounted = false) => {
    const R = library();
    let [noted, send] = [[]];
    const note = (value) => noted.push(value);
    const Editor = ({ id }) => void use(R, (send = R.useHandler(operator, note, [id])), id, note);
    const root = R.newRoot();
    root.render(R.h(Editor, { id: 1 }));
    await settle();
    send('draft');
    noted = [];
    root.render(isUnmounted ? null : R.h(Editor, { id: 2 }));
    await jest.advanceTimersByTimeAsync(1);
    const result = [...noted];
    root.unmount();
    await settle();
    return result;
  };

  test('the effect that flushes comes first, so a later cleanup replaces no draft', async () => {
    const flushing = (R, send) => R.useEffect(() => send.flush, []);
    const clearing = (R, send) => R.useEffect(() => () => send(''), []);
    const saved = (...uses) =>
      notedWith(p.debounce(500), (...args) => uses.forEach((use) => use(...args)), true);
    expect([await saved(clearing, flushing), await saved(flushing, clearing)]).toEqual([
      [''],
      ['draft'],
    ]);
  });

  test("a flush in a cleanup finds a run that an effect's body does not", async () => {
    const operator = p.compose(
      p.debounce(500),
      p.switchMap((text) => [text]),
    );
    expect(
      await notedWith(operator, (R, send, id) => R.useEffect(() => send.flush(), [id])),
    ).toEqual([]);
    expect(await notedWith(operator, (R, send, id) => R.useEffect(() => send.flush, [id]))).toEqual(
      ['draft'],
    );
  });

  test('a cancel in a cleanup keeps a flush right after from saving the old draft', async () => {
    const blurring = (R, send, id) => R.useEffect(() => send.flush(), [id]);
    const cured = (R, send, id) => [R.useEffect(() => send.cancel, [id]), blurring(R, send, id)];
    expect([
      await notedWith(p.debounce(500), blurring),
      await notedWith(p.debounce(500), cured),
    ]).toEqual([['draft'], []]);
  });

  test('useSource gets the first value of a pipeline that the old handler held', async () => {
    const heard = async (useListening) => {
      const shared = p.pipe(p.store('first'));
      const Listener = ({ R, note }) => void useListening(R, shared, note);
      const R = library();
      const noted = [];
      const note = (value) => noted.push(value);
      const Page = ({ id }) => {
        R.useHandler(p.withLatestFrom(shared), () => {}, [id]);
        return id === 2 ? R.h(Listener, { R, note }) : null;
      };
      const root = R.newRoot();
      for (const id of [1, 2]) {
        root.render(R.h(Page, { id }));
        await settle();
      }
      root.unmount();
      await settle();
      return noted.includes('first');
    };
    expect(await heard((R, shared, note) => R.useEffect(() => shared.subscribe(note), []))).toBe(
      false,
    );
    expect(
      await heard((R, shared, note) => R.useSource(() => p.flow(shared, p.tap(note)), null)),
    ).toBe(true);
  });
});
