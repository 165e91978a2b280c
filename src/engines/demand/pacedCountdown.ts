import type { Countdown } from '../../kernel/runtime/gate.js';
import { startTimer, type Timer } from '../time/timer.js';
import { isClear, timeBlocked, type Demand, type Stretch } from './demand.js';

/** A countdown that counts only the time in which a value is wanted at `stretch`. */
export const pacedCountdown =
  (demand: Demand, stretch: Stretch): Countdown =>
  (task, ms, unref) => {
    let timer: Timer | undefined;
    let left = ms;

    const count = (): void => {
      const before = timeBlocked(stretch);
      const check = (): void => {
        // A clock that moves can cost no more than one further count.
        left = Math.max(0, Math.min(timeBlocked(stretch) - before, left));
        if (!isClear(stretch)) demand.sleep(stretch, count, count);
        else if (left) count();
        else task();
      };
      timer = startTimer(check, left, unref);
    };

    count();
    // By then the value that started it has gone through. If that has left the consumer busy, the
    // count starts anew when it is done, which needs no clock.
    void Promise.resolve().then(() => {
      if (timer === undefined || isClear(stretch)) return;
      clearTimeout(timer);
      demand.sleep(stretch, count, count);
    });
    return () => {
      clearTimeout(timer);
      timer = undefined;
      demand.dismiss(count);
    };
  };
