import * as rx from 'rxjs';
import {
  defer,
  from,
  map,
  merge,
  mergeMap,
  of,
  pipe,
  toAsyncIterable,
  toObservable,
  toPromise,
} from '../../src/index.js';
import { drain } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

const parsing = map((text) => JSON.parse(text));
const twoBad = {
  'an iterable': () =>
    pipe(
      from(new rx.BehaviorSubject(['{', '}'])),
      mergeMap((all) => all),
      parsing,
    ),
  of: () => pipe(of('{', '}'), parsing),
  'a merge': () => merge(pipe(of('{'), parsing), pipe(of('}'), parsing)),
  defer: () => defer(twoBad.of),
};

const failuresOf = {
  toPromise: (source) => toPromise(source).catch((error) => [error]),
  toAsyncIterable: async (source) =>
    (await drain(toAsyncIterable(source))).map(({ failure }) => failure),
  toObservable: (source, heard = []) => {
    toObservable(source).subscribe({ error: (error) => heard.push(error) });
    return heard;
  },
};

describe.each(Object.entries(failuresOf))('%s', (_, consume) => {
  test.each(Object.entries(twoBad))('stops at the first of two failures of %s', async (_, make) => {
    const failures = await consume(make());
    expect([failures.map(({ name }) => name), await uncaught()]).toEqual([['SyntaxError'], []]);
  });
});
