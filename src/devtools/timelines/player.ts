import { namedSource } from '../../kernel/aids/naming.js';
import { warn } from '../../kernel/aids/warn.js';
import { insist } from '../../kernel/checks/insist.js';
import type { Fail } from '../../kernel/runtime/attempt.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { TimelineSource } from './kit.js';
import { parse } from './notation.js';

/** Who hears a timeline, for as long as `scope` is open. */
export interface Audience {
  next: (value: never) => void;
  fail: Fail;
  end: () => void;
  scope: Scope;
}

/** Sets the timers of a timeline that has got as far as the frame `from`. Gives the way to play that one. */
export type Schedule = (audience: Audience, from?: number) => () => void;

/** Checks the arguments of the kit's function `name`. */
export const scheduleOf = (name: string, text: string, values: object, ms: number): Schedule => {
  insist(typeof text === 'string', name, 'a timeline, as a string');
  insist(Object(values) === values, name, 'an object of values');
  const frames = parse(text);
  insist(frames.length * ms < 2 ** 31, name, 'a timeline of less than 2**31 ms');
  if (/(^|\s)\d+(\.\d+)?(ms|s|m)(\s|$)/.test(text)) {
    warn(
      `${name} has no notation for a length of time, and plays each character of "${text}". For a pause, write dashes, with '-'.repeat(n) or a larger ms.`,
    );
  }
  const valueOf = (mark: string, otherwise: unknown): never =>
    (Object.hasOwn(values, mark) ? values[mark as never] : otherwise) as never;

  return ({ next, fail, end, scope }, from = 0) => {
    const play = (marks: string[] = []): void => {
      for (const mark of marks) {
        if (!scope.isOpen) return;
        if (mark === '|') end();
        else if (mark === '#') fail(valueOf(mark, Error('the failure of a timeline')));
        else next(valueOf(mark, mark));
      }
    };
    // All are set now, so that a mark comes before any later timer that is due in its frame.
    const timers = frames.flatMap((marks, frame) =>
      frame > from && marks.length ? setTimeout(() => play(marks), (frame - from) * ms) : [],
    );
    hold(scope, () => {
      for (const timer of timers) clearTimeout(timer);
    });
    return () => play(frames[from]);
  };
};

/** A source that notes the span of each listener, in the frames that `now` gives. */
export const withSpans = (
  now: () => number,
  attach: (audience: Audience) => void,
): TimelineSource<never> => {
  const spans: TimelineSource<never>['spans'] = [];
  const source = sourceOf<never>((next, fail, end, scope) => {
    const span: [number, number] = [now(), Infinity];
    spans.push(span);
    hold(scope, () => (span[1] = now()));
    attach({ next, fail, end, scope });
  });
  return { ...source, spans };
};

/** Makes the `source` of a kit, whose present frame `now` gives. */
export const player =
  (ms: number, now: () => number) =>
  (text: string, values: object = {}): TimelineSource<never> => {
    const schedule = scheduleOf('source', text, values, ms);
    return namedSource(
      'source',
      withSpans(now, (audience) => schedule(audience)()),
    );
  };
