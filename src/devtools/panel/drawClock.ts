import { requestFrame } from '../../engines/time/frame.js';

/** A burst of so many draws comes frame by frame. Under steady events there are four a second. */
const BURST = 15;
const MS_PER_DRAW = 250;
/** More events than this for one draw are a flood, whose outcome shows as soon as it stops. */
const FLOOD = 200;

/** Says when to draw, so that a panel stays cheap however busy the page is. */
export interface DrawClock {
  /** Asks for a draw, in its turn. */
  drawSoon: () => void;
  /** Asks for one in the next frame, for what the user has done. */
  drawNext: () => void;
  cancelDraw: () => void;
}

export const createDrawClock = (draw: () => void): DrawClock => {
  let cancel: (() => void) | undefined;
  /** The time by which all draws so far would have come, at the steady rate. */
  let paidUpAt = 0;
  let events = 0;
  let isFlood = false;

  const cancelDraw = (): void => {
    cancel?.();
    cancel = undefined;
  };
  const drawNow = (): void => {
    cancel = undefined;
    [isFlood, events] = [events > FLOOD, 0];
    draw();
  };
  const drawNext = (): void => {
    cancelDraw();
    cancel = requestFrame(drawNow);
  };
  /** Draws in the first frame that has brought no event, or else when it is `due`. */
  const awaitLull = (due: number): void => {
    const before = events;
    cancel = requestFrame(() =>
      events === before || due <= Date.now() ? drawNow() : awaitLull(due),
    );
  };
  const drawSoon = (): void => {
    events++;
    if (cancel) return;
    const now = Date.now();
    // Bounded above too, since a clock can be set back.
    const owed = Math.min(Math.max(paidUpAt - now, 0), (BURST + 1) * MS_PER_DRAW);
    paidUpAt = now + owed + MS_PER_DRAW;
    const wait = owed - BURST * MS_PER_DRAW;
    if (wait <= 0) return drawNext();
    if (isFlood) return awaitLull(now + wait);
    const timer = setTimeout(drawNext, wait);
    cancel = () => clearTimeout(timer);
  };
  return { drawSoon, drawNext, cancelDraw };
};
