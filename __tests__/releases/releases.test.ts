import { evaluate, outputOf } from '../support/node.js';
import { describeWithHistory } from './history.js';

const outcomeOf = (script, ...args) =>
  JSON.parse(outputOf(process.execPath, [`${__dirname}/${script}`, ...args]));
const RUNS = 2000;

describeWithHistory('the comparison with the release', () => {
  test('random programs do today what they did then, and no rule is idle', () => {
    const excused = evaluate(`
      const { rules } = await import('./__tests__/releases/rules.js');
      console.log(JSON.stringify(Object.fromEntries(rules.map(({ name }) => [name, 0]))));`);
    const outcomes = Object.values(outcomeOf('index.js', '--runs', `${RUNS}`));
    for (const outcome of outcomes) {
      expect(outcome.difference ?? '').toBe('');
      expect(outcome.same).toBeGreaterThan(RUNS / 2);
      for (const [name, count] of Object.entries(outcome.excused)) excused[name] += count;
    }
    const lines = Object.entries(excused).map(([name, count]) => `${count}\t${name}\n`);
    process.stderr.write(
      `Of ${RUNS * outcomes.length} programs, rules excused:\n${lines.join('')}`,
    );
    expect(Object.values(excused)).not.toContain(0);
  });

  describe('of earlier breaks', () => {
    let found, fixed;
    beforeAll(() => void ({ found, fixed } = outcomeOf('breaks.js')));

    test.each([
      "a key's new run does not wait for one that keeps no order",
      'a timeout does not count the time of a slow loop',
      'the failure of a second source or of a cleanup does not cost the last line',
      "a handler's old run closes before the new one opens",
      "a handler's retired run does nothing until it is flushed or dropped",
    ])('random programs come upon what b483e85 broke: %s', (name) => {
      expect(found[name]).toBeGreaterThan(0);
    });

    test('the eight that f1ec164 broke give what they gave on 8929bcf', () => {
      expect(Object.values(fixed)).toEqual(Array(8).fill({ wasBroken: true, isMended: true }));
    });
  });

  test.each([
    ['pipelines', 'operators/skip.ts', '++count > n', '++count >= n'],
    ['pipelines', 'runtime/queue.ts', 'waiting.push(', 'waiting.unshift('],
    ['pipelines', 'sources/interval.ts', 'clearInterval(timer)', 'timer'],
    ['keys', 'work/orderedPart.ts', "'delay',", "'delay', 'mapAsync',"],
    ['lines', 'text/markTheEnd.ts', 'isAside ||', 'true ||'],
    ['slowLoops', 'demand/pacedWork.ts', 'reads++ &&', 'reads++ > 1 &&'],
    ['slowLoops', 'demand/closings.ts', 'await closing;', 'closing;'],
    ['graphs', 'state/derivedListeners.ts', 'Object.is(a.value, b.value)', 'false'],
    ['graphs', 'state/graph.ts', 'a.since - b.since', '0'],
    ['graphs', 'state/derivation.ts', '!derivation.hasOtherRoots', 'true'],
    ['handlers', 'hooks/handlerRun.ts', 'postponed.push(() => call(value))', 'value'],
    ['handlers', 'hooks/handlerLife.ts', "if (phase === 'hiding') phase = 'waiting';", ''],
    ['handlers', 'hooks/handover.ts', 'arrive();', 'arrive;'],
  ])('its %s find a fault planted in %s, for %j', (kind, ...fault) => {
    const args = ['--kind', kind, '--runs', `${RUNS}`, '--fault', JSON.stringify(fault)];
    expect(outcomeOf('index.js', ...args)[kind].difference).toMatch(/the release:/);
  });
});
