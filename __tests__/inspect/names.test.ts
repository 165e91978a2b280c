import { readdirSync } from 'node:fs';
import { EventEmitter } from 'node:events';
import * as p from '../../src/index.js';
import { distinct } from '../../src/transducers.js';
import { recipes } from '../conformance/recipes.js';
import { lineAt, namesIn, useInspector } from '../support/inspector.js';
import { useFakeTime } from '../support/probe.js';

useFakeTime();
const inspector = useInspector();
const filesIn = (folder) =>
  readdirSync(folder)
    .map((file) => file.replace('.ts', ''))
    .filter((name) => name !== 'index')
    .sort();

const runOf = (...chain) => {
  let first;
  const stop = inspector.watch(({ run }) => (first ??= run));
  p.flow(...chain).subscribe({ error: () => {} })();
  stop();
  return first;
};

const CONSTANTS = ['empty', 'first', 'flatten', 'last'];
const operators = {
  ...recipes,
  flatten: () => p.flatten,
  splitLines: () => p.splitLines(),
};

test.each(filesIn('operators'))(
  'the operator %s is one stage, with its name and its site',
  (name) => {
    const [, ...stages] = runOf(p.of(), operators[name](String)).stages;
    expect(stages.map((stage) => stage.name)).toEqual([name.replace('Whitin', 'Within')]);
    if (CONSTANTS.includes(name)) expect(stages[0].site).toBeUndefined();
    else expect(lineAt(stages[0].site)).toContain(`.${name}(`);
  },
);

test('so is each other form of an operator', () => {
  const forms = [p.first(), p.last(), p.flatten(), p.empty(), p.distinct, p.distinct(), distinct];
  const made = [p.batch({ size: 1 }), p.accumulate(0), p.mask([1], false), p.sort()];
  const run = runOf(p.of(), ...forms, ...made);
  expect(`${namesIn(run)}`).toBe(
    'of,first,last,flatten,empty,distinct,distinct,distinct,batch,accumulate,mask,sort',
  );
  for (const { site } of run.stages.slice(-4)) expect(lineAt(site)).toMatch(/^const made/);
});

const sources = {
  combineLatest: () => p.combineLatest(),
  concat: () => p.concat(),
  create: () => p.create(() => {}),
  defer: () => p.defer(() => []),
  derive: () => p.derive([], () => 0),
  from: () => p.from([]),
  fromEvent: () => p.fromEvent(new EventEmitter(), 'x'),
  fromEventArgs: () => p.fromEventArgs(new EventEmitter(), 'x'),
  fromObserver: () => p.fromObserver(Object, {}),
  fromPromise: () => p.fromPromise(Promise.resolve()),
  fromStore: () => p.fromStore(p.store(0)),
  interval: () => p.interval(1),
  linger: () => p.linger(p.subject(), 0),
  merge: () => p.merge(),
  of: () => p.of(),
  race: () => p.race(),
  repeat: () => p.repeat(p.of()),
  replay: () => p.replay(p.of()),
  retry: () => p.retry(p.of()),
  store: () => p.store(0),
  subject: () => p.subject(),
  timer: () => p.timer(1),
  zip: () => p.zip(),
  flow: () => p.flow(p.of()),
  pipe: () => p.pipe(p.of()),
  toStore: () => p.toStore(p.of(), 0),
};

test.each([...filesIn('src/sources'), 'flow', 'pipe', 'toStore'])(
  'the source %s has its name and its site',
  (name) => {
    const [stage] = runOf(sources[name]()).stages;
    expect([stage.name, lineAt(stage.site).split(':')[0]]).toEqual([name, name]);
  },
);

test('from leaves a source its name', () => {
  expect(namesIn(runOf(p.from(p.timer(1))))).toEqual(['timer']);
});
