// The marks of one run. Each is placed once, in a short stretch of its lane. Only the stretches move,
// so the browser need not style and lay out every mark at each draw.
import type { MakeElement } from './element.js';
import type { Mark, RunHistory } from './runHistory.js';

export interface Tracks {
  node: HTMLElement;
  /** Brings them up to date. A mark that stays keeps its element, and so the focus. */
  draw: () => void;
  /** The text of each mark that is drawn. */
  words: () => string[];
}

const MARK_PX = 26;
/** The length of a stretch, in the widths of a mark. */
const STRETCH = 6;
/** The last places of a lane, which are in view however narrow the panel is. */
const IN_VIEW = 3;
const SIGNS: Record<string, string> = { failure: '✕', end: '|', leave: '·' };

/** A short value stands on its mark. */
const faceOf = ({ kind, text }: Mark): string => {
  if (kind !== 'value') return SIGNS[kind];
  const bare = text.replace(/^"(.*)"$/, '$1');
  return bare.length <= 3 ? bare : '';
};

const pxOf = (places: number): string => `${Math.round(places * MARK_PX)}px`;

/** The marks of the lane that `inside` is, or is in, oldest first. */
export const marksAround = (inside: Element): HTMLElement[] => [
  ...inside.closest('.track')!.querySelectorAll<HTMLElement>('.mark'),
];

/** `fallback` takes the focus from the last mark of a lane as that goes. */
export const createTracks = (
  run: RunHistory,
  element: MakeElement,
  fallback: HTMLElement,
): Tracks => {
  const lanes = run.lanes.map(({ name }) => ({
    track: element('div', { class: 'track', role: 'group', 'aria-label': name }),
    /** A copy of the latest value's mark. It stays at the edge when that has moved out of view. */
    latest: element('div', { class: 'latest', 'aria-hidden': 'true' }),
    latestPlace: -Infinity,
    /** By the place at which each begins. */
    stretches: new Map<number, HTMLElement>(),
    /** A lane is one stop for the Tab key. */
    newest: undefined as HTMLElement | undefined,
  }));
  for (const { track, latest } of lanes) track.append(latest);
  const frame = element('div', { class: 'tracks' }, ...lanes.map(({ track }) => track));
  const node = element('div', { class: 'scroller', tabindex: '-1' }, frame);
  const drawn = new Map<Mark, HTMLElement>();

  const addMark = (mark: Mark, place: number): void => {
    const lane = lanes[mark.lane];
    const text = `${run.lanes[mark.lane].name}: ${mark.text}`;
    const attributes = {
      class: `mark ${mark.kind}`,
      title: text,
      'aria-label': text,
      tabindex: '0',
    };
    const button = element('button', { type: 'button', ...attributes }, faceOf(mark));
    const start = Math.floor(place / STRETCH) * STRETCH;
    button.style.setProperty('left', pxOf(place - start));
    if (!lane.stretches.has(start)) {
      lane.stretches.set(start, lane.track.appendChild(element('div', { class: 'stretch' })));
    }
    lane.stretches.get(start)!.append(button);
    if (mark.kind === 'value') {
      lane.latest.dataset.face = faceOf(mark);
      lane.latestPlace = place;
    }
    lane.newest?.setAttribute('tabindex', '-1');
    drawn.set(mark, (lane.newest = button));
  };

  const removeMark = (mark: Mark, button: HTMLElement): void => {
    if ((node.getRootNode() as ShadowRoot).activeElement === button) {
      (marksAround(button)[1] ?? fallback).focus({ preventScroll: true });
    }
    button.remove();
    drawn.delete(mark);
  };

  return {
    node,
    words: () => [...drawn.keys()].map(({ text }) => text),
    draw: () => {
      const gone = new Map(drawn);
      for (const { marks, place } of run.columns) {
        for (const mark of marks) if (!gone.delete(mark)) addMark(mark, place);
      }
      for (const [mark, button] of gone) removeMark(mark, button);

      const [first, last] = [0, -1].map((i) => run.columns.at(i)?.place ?? 0);
      frame.style.setProperty('min-width', pxOf(last - first + 1.3));
      for (const { stretches, latest, latestPlace } of lanes) {
        // A sticky element adds to the cost of each draw, so a busy lane does without it.
        latest.hidden = last - latestPlace < IN_VIEW;
        latest.style.setProperty('margin-left', pxOf(Math.max(0, latestPlace - first)));
        for (const [start, stretch] of stretches) {
          if (stretch.firstChild) {
            stretch.style.setProperty('left', pxOf(start - first));
          } else {
            stretch.remove();
            stretches.delete(start);
          }
        }
      }
    },
  };
};
