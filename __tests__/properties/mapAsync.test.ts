import fc from 'fast-check';
import { mapAsync } from '../../src/index.js';
import { END, failure, probe, useFakeTime } from '../support/probe.js';

useFakeTime();

test('gives what Promise.all gives, within its concurrency, whatever settles first', async () => {
  const job = fc.record({ gap: fc.nat(3), takes: fc.option(fc.nat(9)), fails: fc.boolean() });
  const work = ({ takes, fails }, i) =>
    takes === null
      ? i
      : new Promise((resolve, reject) => setTimeout(fails ? reject : resolve, takes, i));

  const holds = async (jobs, concurrency) => {
    const expected = Promise.all(
      jobs.map(async (job, i) => work(job, i)).map((result) => result.catch(failure)),
    );
    const ahead = [0];
    const counted = (i) => {
      ahead.push(i + 1 - seen.length);
      return work(jobs[i], i);
    };
    const { emit, seen } = probe(mapAsync(counted, concurrency));
    for (const [i, { gap }] of jobs.entries()) {
      if (gap) await jest.advanceTimersByTimeAsync(gap);
      emit(i);
    }
    emit(END);
    await jest.runAllTimersAsync();
    expect(seen).toEqual([...(await expected), END]);
    expect(Math.max(...ahead)).toBeLessThanOrEqual(concurrency);
  };
  await fc.assert(fc.asyncProperty(fc.array(job), fc.constantFrom(1, 2, 3, Infinity), holds), {
    seed: 1,
    numRuns: 300,
  });
});
