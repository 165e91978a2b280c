// What the panel remembers. It holds none of a run's values, only their text, and is bounded.
import type { InspectedRun, InspectorEvent } from '../inspector/shown.js';
import { historyOf, noteEvent, type RunHistory } from './runHistory.js';

const MOST_OPEN = 40;
const MOST_ENDED = 8;

export interface History {
  add: (run: InspectedRun) => RunHistory;
  record: (event: InspectorEvent, time: number) => void;
  /** The runs that it keeps, oldest first. */
  all: () => RunHistory[];
}

/** Puts `run` last, and forgets the one that has been quiet the longest if there are too many. */
const keep = (runs: Map<number, RunHistory>, run: RunHistory, most: number): void => {
  runs.delete(run.id);
  runs.set(run.id, run);
  if (runs.size > most) runs.delete(runs.keys().next().value!);
};

/** `onCorrect` is called when a source map has corrected a site. */
export const createHistory = (onCorrect: () => void): History => {
  const open = new Map<number, RunHistory>();
  const ended = new Map<number, RunHistory>();
  /** Those that were left in the turn in which they started. They have a bound of their own. */
  const fleeting = new Map<number, RunHistory>();
  /** The runs that have started in this turn, which is over at the next microtask. */
  const newborn = new Set<number>();
  const awaited = new WeakSet<Promise<void>>();

  const add: History['add'] = (run) => {
    const kept = open.get(run.id) ?? historyOf(run);
    keep(open, kept, MOST_OPEN);
    for (const correction of kept.corrections.splice(0)) {
      if (!awaited.has(correction)) void correction.then(onCorrect);
      awaited.add(correction);
    }
    return kept;
  };

  const forget = (id: number): void => {
    fleeting.delete(id);
    for (const child of fleeting.values()) if (child.parent === id) forget(child.id);
  };

  /** StrictMode starts each run, leaves it, and starts it again. The first was only a rehearsal. */
  const endTurn = (): void => {
    const inTurn = (runs: Map<number, RunHistory>): RunHistory[] =>
      [...runs.values()].filter(({ id }) => newborn.has(id));
    const staying = inTurn(open);
    for (const { id, parent, signature } of inTurn(fleeting)) {
      if (!parent && staying.some((twin) => twin.id > id && twin.signature === signature))
        forget(id);
    }
    newborn.clear();
  };

  const noteStart = ({ id }: RunHistory): void => {
    if (!newborn.size) void Promise.resolve().then(endTurn);
    newborn.add(id);
  };

  return {
    add,
    record: (event, time) => {
      const kept = add(event.run);
      if (event.kind === 'start') return noteStart(kept);
      noteEvent(kept, event, time);
      if (!kept.outcome) return;
      open.delete(kept.id);
      keep(kept.outcome === 'leave' && newborn.has(kept.id) ? fleeting : ended, kept, MOST_ENDED);
    },
    all: () =>
      [...open.values(), ...ended.values(), ...fleeting.values()].sort((a, b) => a.id - b.id),
  };
};
