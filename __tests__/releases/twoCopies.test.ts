import { outputOf } from '../support/node.js';
import { describeWithHistory, releases } from './history.js';

describeWithHistory('the test of two copies in one app', () => {
  test('as deps change, the side operators of 1.2.0 let a pipeline start afresh, but for batch', () => {
    expect(JSON.parse(outputOf(process.execPath, [`${__dirname}/olderOperators.js`]))).toEqual({
      withLatestFrom: 'open 1,first close open 2,first',
      until: 'open 1 close open 2',
      batch: 'open 1 2',
      upgradedBatch: 'open 1 close open 2',
    });
  });

  // The first release's sources are of another form.
  test.each(releases.slice(1))("the sources and operators of %s and today's mix", (release) => {
    const outcomes = JSON.parse(outputOf(process.execPath, [`${__dirname}/twoCopies.js`, release]));
    expect(Object.keys(outcomes).length).toBeGreaterThanOrEqual(10);
    for (const [title, { compared, counterexample }] of Object.entries(outcomes)) {
      expect([title, counterexample, compared > 250]).toEqual([title, null, true]);
    }
  });
});
