import { readdirSync } from 'node:fs';
import { inspect } from '../../src/inspect.js';
import * as p from '../../src/mini.js';
import { lineAt, useInspector } from '../support/inspector.js';
import { boom, record, useFakeTime, wait } from '../support/probe.js';
import { warnings } from '../support/warnings.js';

useFakeTime();
const inspector = useInspector();
const never = p.create(() => {});

const twins = {
  batch: () => p.batch({ size: 1 }),
  catchError: () => p.catchError(p.of),
  concatMap: () => p.concatMap(p.of),
  debounce: () => p.debounce(1),
  defer: () => p.defer(() => never),
  derive: () => p.derive([], () => 0),
  exhaustMap: () => p.exhaustMap(p.of),
  fromEvent: () => p.fromEvent(new EventTarget(), 'x'),
  mergeMap: () => p.mergeMap(p.of),
  pipe: () => p.pipe(never),
  repeat: () => p.repeat(never),
  replay: () => p.replay(never),
  retry: () => p.retry(never),
  startWith: () => p.startWith(1),
  subject: () => p.subject(),
  switchMap: () => p.switchMap(p.of),
};

test.each(readdirSync('src/mini').map((file) => file.replace('.ts', '')))(
  '%s has its name and its site',
  (name) => {
    const twin = twins[name]();
    const leave = (p.isSource(twin) ? p.flow(twin) : p.flow(never, twin)).subscribe();
    const stage = inspector.runs()[0].stages.at(-1);
    expect([stage.name, lineAt(stage.site).split(':')[0]]).toEqual([name, name]);
    leave();
    expect(inspector.runs()).toEqual([]);
  },
);

test.each(['subject', 'replay', 'derive', 'pipe'])(
  'a listener of %s is open until it leaves, at its line',
  (name) => {
    const leave = twins[name]().subscribe(String); // leaks
    expect(inspector.runs().map(({ site }) => lineAt(site))).toEqual([
      expect.stringMatching(/leaks$/),
    ]);
    leave();
    expect(inspector.runs()).toEqual([]);
  },
);

test('each listener of a subject counts, until the end', () => {
  const names = p.subject();
  [1, 2].forEach(() => record(names));
  names.next('a');
  expect(inspector.runs().map(({ stages: [{ name, last }] }) => [name, last])).toEqual(
    Array(2).fill(['subject', 'a']),
  );
  names.complete();
  expect(inspector.runs()).toEqual([]);
});

test('a later inspector counts a new listener of a pipe that was running', () => {
  const shared = twins.pipe();
  record(shared);
  const later = inspect();
  record(shared);
  const counts = [inspector, later].map((each) => each.runs().length);
  later.stop();
  expect(counts).toEqual([1, 1]);
});

test('a failure that retry tries again inside replay counts there', () => {
  record(
    p.replay(
      p.retry(
        p.create(({ error }) => error(boom)),
        { wait: 10 },
      ),
    ),
  );
  wait(10);
  expect(inspector.runs()[0].stages).toMatchObject([{ name: 'replay', failures: 2 }]);
});

test('the warnings work with them', () => {
  p.subject({ keep: 1 }).subscribe(String, String);
  const again = (n) =>
    p.pipe(
      p.timer(1),
      p.switchMap(() => (n ? p.replay(again(n - 1)) : [])),
    );
  record(again(200));
  wait(201);
  expect(warnings()).toEqual(
    ['subject has no option', 'subscribe takes one', '200 deep'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});
