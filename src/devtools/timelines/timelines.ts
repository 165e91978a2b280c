import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { planning, within } from '../../kernel/aids/runs.js';
import { insist } from '../../kernel/checks/insist.js';
import { flow } from '../../kernel/runtime/flow.js';
import { createScope, shut } from '../../kernel/runtime/scope.js';
import { isSource } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { advanceBy, letSettle, type Advance } from './fakeClock.js';
import { catchFakedJobs } from './fakedJobs.js';
import { createHotPlayer } from './hotPlayer.js';
import type { RecordOptions, Timelines } from './kit.js';
import { format, markOf, type Frames } from './notation.js';
import { player } from './player.js';
import { openRealTurns } from './realTurn.js';

export interface TimelinesOptions {
  /** Moves your test runner's fake timers on, as `jest.advanceTimersByTimeAsync` does. */
  advance: Advance;
  /** How long a frame is. By default 1. */
  ms?: number;
}

const needPositive = (value: number, name: string, what: string): void =>
  insist(Number.isInteger(value) && value > 0, name, `${what} to be a positive whole number`);

/**
 * Lets you test a chain in one line, by writing its input and its output as timelines. Each mark
 * is a frame of `ms`: `-` nothing, `#` a failure, `|` the end, and any other character a value.
 * `(ab)` is several in one frame. It needs your test runner's fake timers, and waits for promises.
 *
 * @example
 * import FakeTimers from '@sinonjs/fake-timers'; // or those of your test runner
 * const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
 * const { source, record } = timelines({ advance: clock.tickAsync, ms: 100 });
 * await record(flow(source('-a-b-----|'), debounce(300))); // → '------b--|'
 * clock.uninstall();
 */
export const timelines = (options: TimelinesOptions): Timelines => {
  insist(typeof options?.advance === 'function', 'timelines', 'an advance function');
  warnOfUnknown('timelines', options, ['advance', 'ms']);
  const { advance, ms = 1 } = options;
  needPositive(ms, 'timelines', 'ms');
  let frame = 0;
  let isRecording = false;
  const { hot, startAll } = createHotPlayer(ms, () => frame);

  const record = async <T>(source: Source<T>, options: RecordOptions<T> = {}): Promise<string> => {
    insist(isSource(source), 'record', 'a source');
    insist(Object(options) === options, 'record', 'an object of options');
    warnOfUnknown('record', options, ['frames', 'values', 'show']);
    const { frames = 200, values = {}, show = (value) => markOf(value, values) } = options;
    insist(Object(values) === values, 'record', 'an object of values');
    needPositive(frames, 'record', 'frames');
    insist(typeof show === 'function', 'record', 'show to be a function');
    insist(!isRecording, 'record', 'the clock to itself: await the one before');

    const heard: Frames = [];
    const thrown: unknown[] = [];
    let hasEnded = false;
    const add = (mark: string): unknown => (heard[frame] ??= []).push(mark);
    const observer = {
      next: (value: T): void => {
        try {
          add(String(show(value)));
        } catch (error) {
          thrown.push(error);
        }
      },
      error: () => add('#'),
      complete: () => (hasEnded = !!add('|')),
    };

    const { turn, close } = openRealTurns();
    frame = 0;
    isRecording = true;
    planning('record', heard);
    const recording = createScope((error) => thrown.push(error));
    catchFakedJobs(recording, recording.raise);
    const playFirstFrame = startAll(recording);
    const leave = flow(source).subscribe(within(heard, observer));
    try {
      playFirstFrame();
      await advanceBy(advance, 0);
      await letSettle(advance, turn);
      while (!hasEnded && !thrown.length && frame < frames - 1) {
        frame++;
        await advanceBy(advance, ms);
        await letSettle(advance, turn);
      }
    } finally {
      leave();
      shut(recording);
      close();
      isRecording = false;
    }
    if (thrown.length) throw thrown[0];
    return format(heard);
  };

  return { source: player(ms, () => frame), hot, record };
};
