// Listeners of a pipeline that was running before the inspector, and failures that `retry` keeps to itself.
import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';
import { lineAt, useInspector } from '../support/inspector.js';
import { boom, END, explode, failure, record, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

describe('a listener of a pipeline that was running before the inspector', () => {
  let input, inspector, kinds;
  beforeEach(() => {
    input = p.subject({ replay: 1 });
    record(input);
    input.next('early');
    inspector = inspect();
    kinds = [];
    inspector.watch(({ kind }) => kinds.push(kind));
  });
  afterEach(() => inspector.stop());

  test('is a run of one stage, at the line that subscribed, and hears what it would', () => {
    const seen = [];
    const observer = {
      next(value) {
        seen.push([this === observer, value]);
      },
      error: (error) => seen.push(error),
    };
    input.subscribe(observer); // leaks
    input.next('late');
    input.error(boom);
    const [run, ...others] = inspector.runs();
    expect([run.stages, others]).toMatchObject([
      [{ name: 'subject', values: 2, failures: 1, last: 'late' }],
      [],
    ]);
    expect(lineAt(run.site)).toMatch(/leaks$/);
    expect(seen).toEqual([[true, 'early'], [true, 'late'], boom]);
  });

  test.each([
    ['unsubscribing', 'leave', () => input.subscribe(String)()],
    ['off', 'leave', () => input.on('data', String).off('data', String)],
    ['once', 'leave', () => input.once('data', String)],
    ['dispose', 'leave', () => input.on('data', String).dispose()],
    ['the end', 'end', () => (input.on('data', String), input.complete())],
  ])('is over after %s', (_, last, visit) => {
    visit();
    expect([kinds, inspector.runs()]).toEqual([['start', 'value', last], []]);
  });

  test('still has the pipeline for its this, and hears the end', () => {
    const listener = jest.fn();
    input.subscribe(listener);
    const { seen } = record(input);
    input.complete();
    expect([listener.mock.contexts, seen]).toEqual([[input], ['early', END]]);
  });

  test('is no run of its own in a flow, or for an inspector that sees the pipeline', () => {
    const seenFromTheStart = p.subject();
    record(seenFromTheStart);
    record(seenFromTheStart);
    const later = inspect();
    record(seenFromTheStart);
    record(p.flow(input));
    const counts = [inspector, later].map((each) => each.runs().length);
    later.stop();
    expect(counts).toEqual([2, 2]);
  });
});

describe('a failure that retry tries again', () => {
  const inspector = useInspector();
  const connecting = () => {
    let n = 0;
    return p.retry(
      p.create(({ error }) => error(Error(`down ${++n}`))),
      { times: 2, wait: 10 },
    );
  };

  test.each([
    ['retry', () => p.flow(connecting(), p.map(String))],
    ['merge', () => p.flow(p.merge(connecting()))],
    ['replay', () => p.replay(connecting())],
    ['toStore', () => p.toStore(connecting(), 0)],
    ['switchMap', () => p.flow(p.store(0), p.switchMap(connecting), p.map(String))],
  ])('counts at the stage %s, and the report shows the latest', (name, make) => {
    const leave = make().subscribe(() => {});
    wait(10);
    const failing = inspector.runs()[0].stages.filter(({ failures }) => failures);
    expect(failing.map((stage) => [stage.name, stage.failures])).toEqual([[name, 2]]);
    expect(inspector.report()).toContain('(2 failures, latest: Error: down 2)');
    leave();
  });

  test('and the last one, which comes out, each count once', () => {
    const watched = [];
    inspector.watch(({ kind, value }) => kind === 'failure' && watched.push(value.message));
    const { seen } = record(p.flow(p.store(0), p.switchMap(connecting)));
    wait(20);
    expect([watched, seen]).toEqual([['down 1', 'down 2', 'down 3'], [failure(Error('down 3'))]]);
    expect(inspector.report()).toContain('(3 failures, latest: Error: down 3)');
  });
});

test('the hub of an earlier release, which knows of neither, disturbs nothing', () => {
  const inspector = inspect();
  for (const name of ['onJoin', 'onPart', 'onRecover']) delete Object.preactor[name];
  const input = p.subject();
  const runs = [record(input), record(p.retry(input))];
  input.error(boom);
  for (const { unsubscribe } of runs) unsubscribe();
  inspector.stop();
  expect(runs.map(({ seen }) => seen)).toEqual([[failure(boom)], []]);
});

describe('a failure at the end', () => {
  const inspector = useInspector();

  test('counts at the stage whose flush has thrown', () => {
    const throwing = (next) => ({
      ...p.map(String)(next),
      '@@transducer/result': explode,
    });
    const failures = [];
    inspector.watch(({ kind, stage }) => kind === 'failure' && failures.push(stage.name));
    const { seen } = record(p.flow(p.of(1), p.map(Number), throwing, p.map(String)));
    expect([seen.includes('1'), failures]).toEqual([true, ['throwing']]);
  });
});
