import { namedSource } from '../aids/naming.js';
import { insist } from '../checks/insist.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { TimelineSource } from './kit.js';
import { parse } from './notation.js';

/** Makes the `source` of a kit, whose present frame `now` gives. */
export const player =
  (ms: number, now: () => number) =>
  (text: string, values: object = {}): TimelineSource<never> => {
    insist(typeof text === 'string', 'source', 'a timeline, as a string');
    insist(Object(values) === values, 'source', 'an object of values');
    const frames = parse(text);
    insist(frames.length * ms < 2 ** 31, 'source', 'a timeline of less than 2**31 ms');
    const valueOf = (mark: string, otherwise: unknown): never =>
      (Object.hasOwn(values, mark) ? values[mark as never] : otherwise) as never;
    const spans: TimelineSource<never>['spans'] = [];

    const source = sourceOf<never>((next, fail, end, scope) => {
      const play = (marks: string[] = []): void => {
        for (const mark of marks) {
          if (!scope.isOpen) return;
          if (mark === '|') end();
          else if (mark === '#') fail(valueOf(mark, Error('the failure of a timeline')));
          else next(valueOf(mark, mark));
        }
      };
      const span: [number, number] = [now(), Infinity];
      spans.push(span);
      // All are set now, so that a mark comes before any later timer that is due in its frame.
      const timers = frames.flatMap((marks, frame) =>
        frame && marks.length ? setTimeout(() => play(marks), frame * ms) : [],
      );
      hold(scope, () => {
        span[1] = now();
        for (const timer of timers) clearTimeout(timer);
      });
      play(frames[0]);
    });
    return namedSource('source', { ...source, spans });
  };
