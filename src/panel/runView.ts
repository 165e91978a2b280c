import { setText, type MakeElement } from './element.js';
import type { Mark, RunHistory } from './history.js';

/** The elements of one run. */
export interface RunView {
  node: HTMLElement;
  /** Brings them up to date. A mark that stays keeps its element, and so the focus. */
  draw: () => void;
}

const SIGNS = { failure: '✕', end: '|', leave: '·' };
const OUTCOMES = { end: 'ended', leave: 'left' };

/** A short value stands on its mark. */
const faceOf = ({ kind, text }: Mark): string => {
  if (kind !== 'value') return SIGNS[kind];
  const bare = text.replace(/^"(.*)"$/, '$1');
  return bare.length <= 3 ? bare : '';
};

/** Leaves out the folders of a site, which its tooltip has. */
const shortened = (heading: string): string => heading.replace(/ at .*[\\/]/, ' at ');

export const createRunView = (run: RunHistory, element: MakeElement): RunView => {
  const outcome = element('span', { class: 'outcome' });
  const lanes = run.lanes.map(({ name, site }) => {
    const count = element('span', { class: 'count' });
    const last = element('span', { class: 'last' });
    const failures = element('span', { class: 'failures' });
    const title = element('span', { class: 'name', title: site ?? name }, name);
    const label = element(
      'div',
      { class: 'label' },
      title,
      count,
      element('small', {}, failures, last),
    );
    const track = element('div', { class: 'track', role: 'group', 'aria-label': name });
    return { label, track, count, last, failures };
  });
  const tracks = element('div', { class: 'tracks' }, ...lanes.map(({ track }) => track));
  const node = element(
    'details',
    { class: 'run', open: '' },
    element('summary', { title: run.heading }, shortened(run.heading), outcome),
    element(
      'div',
      { class: 'lanes' },
      element('div', {}, ...lanes.map(({ label }) => label)),
      element('div', { class: 'scroller', tabindex: '-1' }, tracks),
    ),
  );
  const drawn = new Map<Mark, HTMLElement>();

  const drawMark = (mark: Mark, place: number): void => {
    const text = `${run.lanes[mark.lane].name}: ${mark.text}`;
    const attributes = {
      class: `mark ${mark.kind}`,
      title: text,
      'aria-label': text,
      tabindex: '-1',
    };
    const button = element('button', { type: 'button', ...attributes }, faceOf(mark));
    button.style.setProperty('--place', `${place}`);
    lanes[mark.lane].track.append(button);
    drawn.set(mark, button);
  };

  const drawMarks = (): void => {
    const kept = new Map(
      run.columns.flatMap(({ marks, place }) => marks.map((mark) => [mark, place])),
    );
    for (const [mark, place] of kept) if (!drawn.has(mark)) drawMark(mark, place);
    for (const [mark, button] of drawn) {
      if (kept.has(mark)) continue;
      if ((node.getRootNode() as ShadowRoot).activeElement === button) {
        ((button.nextElementSibling ?? node.firstChild) as HTMLElement).focus({
          preventScroll: true,
        });
      }
      button.remove();
      drawn.delete(mark);
    }
    tracks.style.setProperty('--first', `${run.columns[0]?.place ?? 0}`);
    tracks.style.setProperty('--last', `${run.columns.at(-1)?.place ?? 0}`);
  };

  return {
    node,
    draw: () => {
      node.classList.toggle('over', !!run.outcome);
      setText(outcome, run.outcome ? OUTCOMES[run.outcome] : '');
      drawMarks();
      lanes.forEach(({ label, track, count, last, failures }, i) => {
        const lane = run.lanes[i];
        setText(count, `${lane.values}`);
        setText(last, lane.last);
        setText(failures, lane.failures);
        // The first stage that has given nothing is where the values stop.
        label.classList.toggle('dry', !lane.values && !!run.lanes[i - 1]?.values);
        // A lane is one stop for the Tab key: its newest mark.
        track.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
        track.lastElementChild?.setAttribute('tabindex', '0');
      });
    },
  };
};
