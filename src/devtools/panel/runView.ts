import { setText, type MakeElement } from './element.js';
import { failuresOf, headingOf, wordsOf, type RunHistory } from './runHistory.js';
import { createTracks } from './tracks.js';

/** The elements of one run. */
export interface RunView {
  node: HTMLElement;
  /** Brings them up to date. A mark that stays keeps its element, and so the focus. */
  draw: () => void;
  /** All the text that it had when it was last drawn. */
  words: () => (string | undefined)[];
}

const OUTCOMES = { end: 'ended', leave: 'left' };

/** Leaves out the folders of a site, which its tooltip has. */
const shortened = (heading: string): string => heading.replace(/ at .*[\\/]/, ' at ');

export const createRunView = (run: RunHistory, element: MakeElement): RunView => {
  const heading = element('span');
  const outcome = element('span', { class: 'outcome' });
  const summary = element('summary', {}, heading, outcome);
  const labels = run.lanes.map(({ name }) => {
    const count = element('span', { class: 'count' });
    const last = element('span', { class: 'last' });
    const failures = element('span', { class: 'failures' });
    const title = element('span', { class: 'name' }, name);
    const label = element(
      'div',
      { class: 'label' },
      title,
      count,
      element('small', {}, failures, last),
    );
    return { label, title, count, last, failures };
  });
  const tracks = createTracks(run, element, summary);
  const node = element(
    'details',
    { class: 'run', open: '' },
    summary,
    element(
      'div',
      { class: 'lanes' },
      element('div', {}, ...labels.map(({ label }) => label)),
      tracks.node,
    ),
  );
  let labelWords: (string | undefined)[] = [];

  return {
    node,
    words: () => [...labelWords, ...tracks.words()],
    draw: () => {
      labelWords = wordsOf(run);
      node.classList.toggle('over', !!run.outcome);
      summary.title = headingOf(run);
      setText(heading, shortened(summary.title));
      setText(outcome, run.outcome ? OUTCOMES[run.outcome] : '');
      tracks.draw();
      labels.forEach(({ label, title, count, last, failures }, i) => {
        const lane = run.lanes[i];
        title.title = lane.made.site ?? lane.name;
        setText(count, `${lane.values}`);
        setText(last, lane.last);
        setText(failures, failuresOf(lane));
        // The first stage that has given nothing is where the values stop.
        label.classList.toggle('dry', !lane.values && !!run.lanes[i - 1]?.values);
      });
    },
  };
};
