import { namedSource } from '../../kernel/aids/naming.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';
import type { TimelineSource } from './kit.js';
import { scheduleOf, withSpans, type Audience } from './player.js';

/** The hot timelines of a kit. */
export interface HotPlayer {
  hot: (text: string, values?: object) => TimelineSource<never>;
  /** Starts those that are still to play, for as long as `recording` is open. Gives the way to play frame 0. */
  startAll: (recording: Scope) => () => void;
}

export const createHotPlayer = (ms: number, now: () => number): HotPlayer => {
  const unplayed = new Set<(recording: Scope) => () => void>();
  let current: Scope | undefined;

  const hot: HotPlayer['hot'] = (text, values = {}) => {
    const schedule = scheduleOf('hot', text, values, ms);
    const listeners = new Set<Audience>();
    let hasEnded = false;
    const tellAll = (tell: (listener: Audience) => void): void => {
      for (const listener of [...listeners]) if (listener.scope.isOpen) tell(listener);
    };

    const start = (recording: Scope): (() => void) => {
      // One that nobody has listened to was meant for a later recording.
      hold(recording, () => {
        if (source.spans.length) unplayed.delete(start);
        else hasEnded = false;
      });
      const audience: Audience = {
        next: (value) => tellAll(({ next }) => next(value)),
        fail: (error) => tellAll(({ fail }) => fail(error)),
        end: () => {
          hasEnded = true;
          tellAll(({ end }) => end());
        },
        scope: recording,
      };
      return schedule(audience, now());
    };

    const source = withSpans(now, (listener) => {
      if (hasEnded) return listener.end();
      listeners.add(listener);
      hold(listener.scope, () => listeners.delete(listener));
    });
    unplayed.add(start);
    // One that is made in the midst of a recording has missed the frames so far.
    if (current?.isOpen) start(current);
    return namedSource('hot', source);
  };

  return {
    hot,
    startAll: (recording) => {
      current = recording;
      const firstFrames = [...unplayed].map((start) => start(recording));
      return () => firstFrames.forEach((play) => play());
    },
  };
};
