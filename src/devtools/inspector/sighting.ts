import { NO_SITE } from '../../kernel/aids/stacks.js';
import { attempt } from '../../kernel/runtime/attempt.js';
import { report } from '../../kernel/runtime/report.js';
import { hide, keptFailureOf } from './hidden.js';
import type { InspectedRun, InspectedStage, InspectorEvent } from './shown.js';
import type { Locate } from './sourceMaps.js';

/** One inspector, as the hub knows it. */
export interface Viewer {
  open: Map<InspectedRun, Sighting>;
  listeners: Set<(event: InspectorEvent) => void>;
  /** Set if it reads source maps. */
  locate?: Locate;
}

/** Keeps the counts of one run, for the inspectors that were on as it started. */
export interface Sighting {
  /** Stages go by their index, so that a run's gates hold none of its values once it is over. */
  note: (kind: InspectorEvent['kind'] | 'recovery', index?: number, value?: unknown) => void;
  isSeenBy: (viewer: Viewer) => boolean;
  dropViewer: (viewer: Viewer) => void;
}

type Counting = { -readonly [K in keyof InspectedStage]: InspectedStage[K] };

/** Where a callback's result was refused, the stack has a line for the site of its operator. */
const fillInSite = (failure: unknown, { name, site }: InspectedStage): void => {
  try {
    if (site && failure instanceof TypeError && failure.stack!.includes(NO_SITE)) {
      failure.stack = failure.stack!.replace(NO_SITE, () => `    at ${name} (${site})`);
    }
  } catch {
    // Then it is no refusal of ours.
  }
};

export const createSighting = (run: InspectedRun | undefined, all: Iterable<Viewer>): Sighting => {
  const viewers = new Set(all);
  let isStarted = false;

  const note: Sighting['note'] = (what, index, value) => {
    // A failure that no listener will hear of.
    const kind = what === 'recovery' ? 'failure' : what;
    if (!run || !(isStarted ||= kind === 'start')) return;
    const stage: Counting | undefined = run.stages[index!];
    const event = { kind, run, stage, value } as InspectorEvent;
    if (kind === 'value') {
      stage.values++;
      stage.last = value;
    } else if (kind === 'failure') {
      stage.failures++;
      fillInSite(value, stage);
      if (what === 'recovery' || keptFailureOf(stage))
        hide(stage, '@@preactor/failure', { error: value });
    } else if (kind === 'start') {
      for (const { open } of viewers) open.set(run, sighting);
    } else {
      for (const { open } of viewers) open.delete(run);
      run = undefined;
    }
    for (const { listeners } of viewers) {
      for (const listener of listeners) attempt(listener, report, event);
    }
  };

  const sighting: Sighting = {
    note,
    isSeenBy: (viewer) => viewers.has(viewer),
    dropViewer: (viewer) => {
      viewers.delete(viewer);
      if (!viewers.size) run = undefined;
    },
  };
  return sighting;
};
