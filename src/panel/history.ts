// What the panel remembers. All of it is text, and bounded.
import type { InspectedRun, InspectorEvent } from '../inspector/shown.js';
import { failuresOf, headingOf } from '../inspector/textReport.js';
import { preview } from '../text/preview.js';

const MOST_OPEN = 40;
const MOST_ENDED = 8;
const MOST_COLUMNS = 60;

/** Places along a lane are counted in the widths of a mark. A pause is drawn up to a length. */
const MS_PER_WIDTH = 120;
const LONGEST_STEP = 3;
/** Events of a run that come within this many ms stand one above the other. */
const MS_AT_ONCE = 4;

export interface Mark {
  lane: number;
  kind: Exclude<InspectorEvent['kind'], 'start'>;
  text: string;
}

export interface Column {
  place: number;
  time: number;
  marks: Mark[];
}

export interface Lane {
  name: string;
  site: string | undefined;
  values: number;
  failures: string;
  last: string;
}

export interface RunHistory {
  id: number;
  parent: number | undefined;
  heading: string;
  lanes: Lane[];
  columns: Column[];
  outcome?: 'end' | 'leave';
  /** Whether it has changed since it was last drawn. */
  isStale: boolean;
}

export interface History {
  add: (run: InspectedRun) => RunHistory;
  record: (event: InspectorEvent, time: number) => void;
  /** The runs that it keeps, oldest first. */
  all: () => RunHistory[];
}

const historyOf = (run: InspectedRun): RunHistory => ({
  id: run.id,
  parent: run.parent,
  heading: headingOf(run),
  lanes: run.stages.map((stage) => ({
    name: stage.name,
    site: stage.site,
    values: stage.values,
    failures: failuresOf(stage),
    last: stage.values ? preview(stage.last) : '',
  })),
  columns: [],
  isStale: true,
});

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

/** Puts `run` last, and forgets the one that has been quiet the longest if there are too many. */
const keep = (runs: Map<number, RunHistory>, run: RunHistory, most: number): void => {
  runs.delete(run.id);
  runs.set(run.id, run);
  if (runs.size > most) runs.delete(runs.keys().next().value!);
};

export const createHistory = (): History => {
  const open = new Map<number, RunHistory>();
  const ended = new Map<number, RunHistory>();

  const add: History['add'] = (run) => {
    const kept = open.get(run.id) ?? historyOf(run);
    keep(open, kept, MOST_OPEN);
    return kept;
  };

  return {
    add,
    record: ({ kind, run, stage, value }, time) => {
      const kept = add(run);
      kept.isStale = true;
      if (stage) {
        const lane = run.stages.indexOf(stage);
        const text = preview(value);
        Object.assign(kept.lanes[lane], { values: stage.values, failures: failuresOf(stage) });
        if (kind === 'value') kept.lanes[lane].last = text;
        addMarks(kept.columns, [{ lane, kind, text }], time);
      } else if (kind !== 'start') {
        const text = kind === 'end' ? 'the end' : 'left';
        const marks = kept.lanes.map((_, lane) => ({ lane, kind, text }));
        addMarks(kept.columns, marks, time);
        kept.outcome = kind;
        open.delete(run.id);
        keep(ended, kept, MOST_ENDED);
      }
    },
    all: () => [...open.values(), ...ended.values()].sort((a, b) => a.id - b.id),
  };
};
