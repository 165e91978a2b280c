import { expect, test, vi } from 'vitest';
import { answerIn, framesOf } from '../../tests/time';
import { Refusal } from '../api';
import { delivering } from './requests';

const { source, hot, record } = framesOf(250);
const online = source('y', { y: true });
const answering = (...answers) => vi.fn(() => answerIn(250, answers.shift()));

test('holds a request while offline', async () => {
  const deliver = delivering(hot('n--y', { n: false, y: true }));
  expect(await record(deliver(answering('a')))).toBe('----(a|)');
});

test('tries again, ever more slowly, until the server answers', async () => {
  const request = answering(Error('cut off'), Error('cut off'), 'a');
  expect(await record(delivering(online)(request))).toBe('---------(a|)');
});

test('gives up on a silent server after 10 s, aborts that try, and makes another', async () => {
  const request = answering('a').mockImplementationOnce(() => new Promise(() => {}));
  expect(await record(delivering(online)((signal) => request(signal)))).toBe(
    `${'-'.repeat(43)}(a|)`,
  );
  expect(request.mock.calls[0][0].aborted).toBe(true);
});

test('takes a refusal for an answer, unless someone is told of the problems', async () => {
  const refusal = new Refusal('no');
  expect(await record(delivering(online)(answering(refusal, 'a')))).toBe('-(#|)');
  const onProblem = vi.fn();
  expect(await record(delivering(online)(answering(refusal, 'a'), onProblem))).toBe('----(a|)');
  expect(onProblem.mock.calls[0][0]).toBe(refusal);
});
