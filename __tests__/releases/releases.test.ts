import { evaluate, outputOf } from '../support/node.js';
import { describeWithHistory } from './history.js';

const outcomeOf = (script, ...args) =>
  JSON.parse(outputOf(process.execPath, [`${__dirname}/${script}`, ...args]));
const RUNS = 2000;

describeWithHistory('the comparison with the release', () => {
  test('random programs do today what they did then, and no reason to leave one out is idle', () => {
    const leftOut = evaluate(`
      const { leftOut } = await import('./__tests__/releases/leftOut.js');
      console.log(JSON.stringify(Object.fromEntries(Object.keys(leftOut).map((name) => [name, 0]))));`);
    const outcomes = Object.values(outcomeOf('index.js', '--runs', `${RUNS}`));
    for (const outcome of outcomes) {
      expect(outcome.difference ?? '').toBe('');
      expect(outcome.same).toBeGreaterThan(RUNS / 2);
      for (const [name, count] of Object.entries(outcome.leftOut)) leftOut[name] += count;
    }
    const lines = Object.entries(leftOut).map(([name, count]) => `${count}\t${name}\n`);
    process.stderr.write(`Of ${RUNS * outcomes.length} programs, left out:\n${lines.join('')}`);
    expect(Object.values(leftOut)).not.toContain(0);
  });

  test('the eight programs that f1ec164 broke give what they gave on 8929bcf', () => {
    const outcomes = Object.values(outcomeOf('earlierBreaks.js'));
    expect(outcomes).toEqual(Array(8).fill({ wasBroken: true, isMended: true }));
  });

  test.each([
    ['pipelines', 'operators/skip.ts', '++count > n', '++count >= n'],
    ['pipelines', 'runtime/queue.ts', 'waiting.push(', 'waiting.unshift('],
    ['pipelines', 'sources/interval.ts', 'clearInterval(timer)', 'timer'],
    ['keys', 'protocol/traits.ts', "'mapAsync', ", ''],
    ['lines', 'text/markTheEnd.ts', 'isAside ||', 'true ||'],
    ['slowLoops', 'demand/pacedWork.ts', 'reads++ &&', 'reads++ > 1 &&'],
    ['slowLoops', 'demand/closings.ts', 'await closing;', 'closing;'],
    ['graphs', 'state/derivedListeners.ts', 'Object.is(a.value, b.value)', 'false'],
    ['graphs', 'state/graph.ts', 'a.since - b.since', '0'],
    ['graphs', 'state/derivation.ts', '!derivation.hasOtherRoots', 'true'],
    ['handlers', 'hooks/handlerRun.ts', 'postponed.push(() => call(value))', 'value'],
    ['handlers', 'hooks/handlerLife.ts', 'if (phase === Phase.Hiding) phase = Phase.Waiting;', ''],
    ['handlers', 'hooks/handover.ts', 'callAll(arrivals.splice(0))', ''],
    ['handlers', 'hooks/underWay.ts', 'letGo ?? isIn', 'isIn'],
    ['nestedLoops', 'demand/withinGrace.ts', 'GRACE_MS = 250', 'GRACE_MS = 500'],
    // Two wrong ways to keep an old answer from replacing a new one.
    [
      'drafts',
      'hooks/handlerRun.ts',
      'laterRuns = later;',
      'if (later.some((run) => run.wasCalled)) return handlerRun.drop();',
    ],
    ['drafts', 'hooks/handlerRun.ts', "handlerRun.lastToAnswer === 'mapLatest'", 'true'],
    [
      'slowLoops',
      'demand/readOnDemand.ts',
      'withinGrace(close(), unawaited)',
      'new Promise(() => {})',
    ],
  ])('its %s find a fault planted in %s, for %j', (kind, ...fault) => {
    const args = ['--kind', kind, '--runs', `${RUNS}`, '--fault', JSON.stringify(fault)];
    expect(outcomeOf('index.js', ...args)[kind].difference).toMatch(/the release:/);
  });
});
