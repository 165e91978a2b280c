// What the panel remembers of one run.
import { keptFailureOf, placeOf, titleOf } from '../inspector/hidden.js';
import type { InspectedRun, InspectedStage, InspectorEvent } from '../inspector/shown.js';
import { preview } from '../../engines/text/preview.js';

const MOST_COLUMNS = 60;

/** Places along a lane are counted in the widths of a mark. A pause is drawn up to a length. */
const MS_PER_WIDTH = 120;
const LONGEST_STEP = 3;
/** Events of a run that come within this many ms stand one above the other. */
const MS_AT_ONCE = 4;

export interface Mark {
  lane: number;
  kind: InspectorEvent['kind'];
  text: string;
}

export interface Column {
  place: number;
  time: number;
  marks: Mark[];
}

/** Its `site` may yet be corrected. */
type Sited = { readonly site: string | undefined };

export interface Lane {
  name: string;
  made: Sited;
  values: number;
  failures: number;
  last: string;
  lastFailure: string;
}

export interface RunHistory {
  id: number;
  parent: number | undefined;
  title: string;
  started: Sited;
  /** Is the same for the runs of one chain that one line starts. */
  signature: string;
  /** Each settles as one of its sites is corrected. */
  corrections: Promise<void>[];
  lanes: Lane[];
  columns: Column[];
  outcome?: 'end' | 'leave';
  /** Whether it has changed since it was last drawn. */
  isStale: boolean;
}

const sitedOf = (thing: InspectedRun | InspectedStage): Sited =>
  placeOf(thing) ?? { site: thing.site };

const laneOf = (stage: InspectedStage): Lane => {
  const kept = keptFailureOf(stage);
  return {
    name: stage.name,
    made: sitedOf(stage),
    values: stage.values,
    failures: stage.failures,
    last: stage.values ? preview(stage.last) : '',
    lastFailure: kept ? preview(kept.error) : '',
  };
};

export const historyOf = (run: InspectedRun): RunHistory => ({
  id: run.id,
  parent: run.parent,
  title: titleOf(run),
  started: sitedOf(run),
  signature: [run.site, ...run.stages.map(({ name }) => name)].join(),
  corrections: [run, ...run.stages].flatMap((thing) => placeOf(thing)?.correction ?? []),
  lanes: run.stages.map(laneOf),
  columns: [],
  isStale: true,
});

/** Inner runs have the site of their parent, so they go by their number and their source. */
export const headingOf = ({ id, parent, title, started, lanes: [source] }: RunHistory): string => {
  const name = parent ? `${title} #${id} of ${source.name}` : title;
  const site = (parent && source.made.site) || started.site;
  return site ? `${name} at ${site}` : name;
};

export const failuresOf = ({ failures, lastFailure }: Lane): string =>
  failures ? `✕ ${failures} ${lastFailure}`.trim() : '';

/** All that the labels of a run say. */
export const wordsOf = (run: RunHistory): (string | undefined)[] => [
  headingOf(run),
  ...run.lanes.flatMap((lane) => [lane.name, lane.made.site, lane.last, failuresOf(lane)]),
];

/** Adds marks to the latest column if they belong with it, so that a value's way reads downwards. */
const addMarks = (columns: Column[], marks: Mark[], time: number): void => {
  const newest = columns.at(-1);
  if (newest && time - newest.time < MS_AT_ONCE && marks[0].lane > newest.marks.at(-1)!.lane) {
    newest.marks.push(...marks);
    return;
  }
  const step = newest && Math.min(Math.max((time - newest.time) / MS_PER_WIDTH, 1), LONGEST_STEP);
  columns.push({ place: newest ? newest.place + step! : 0, time, marks });
  if (columns.length > MOST_COLUMNS) columns.shift();
};

/** Takes any event but the start. */
export const noteEvent = (
  history: RunHistory,
  { kind, run, stage, value }: InspectorEvent,
  time: number,
): void => {
  history.isStale = true;
  if (stage) {
    const lane = run.stages.indexOf(stage);
    const text = preview(value);
    const { values, failures } = stage;
    Object.assign(
      history.lanes[lane],
      { values, failures },
      kind === 'value' ? { last: text } : { lastFailure: text },
    );
    addMarks(history.columns, [{ lane, kind, text }], time);
  } else {
    const text = kind === 'end' ? 'the end' : 'left';
    addMarks(
      history.columns,
      history.lanes.map((_, lane) => ({ lane, kind, text })),
      time,
    );
    history.outcome = kind as 'end' | 'leave';
  }
};
