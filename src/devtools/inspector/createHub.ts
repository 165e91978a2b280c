import type { Hub, Label } from '../../kernel/aids/hub.js';
import type { AnySource } from '../../kernel/aids/naming.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import type { Scope } from '../../kernel/runtime/scope.js';
import { seeingRun } from '../../kernel/watching/seam.js';
import { hide, sited } from './hidden.js';
import { originOf, type Origin, type Origins } from './origins.js';
import { probedListener, probeJoiner } from './probedListener.js';
import { withProbes, type Placed } from './probes.js';
import type { InspectedStage } from './shown.js';
import { createSighting, type Sighting, type Viewer } from './sighting.js';
import { keepsTailFrames, placeAbove, type Place } from './site.js';

/** The one hub of a process, which all inspectors share. */
export interface SharedHub extends Hub {
  viewers: Set<Viewer>;
}

/** The origin of what is started for a run that is seen. */
type Parent = Origin & { sighting: Sighting };

/** The frames between a method of the hub and the user's call: an aid's, and the public function's. */
const OWN_FRAMES = 2;

const labelOf = (source: object): Label => (source as AnySource)['@@preactor'].connect;

/** `compose` is opened, unless an operator of ours is made of it. */
const leavesOf = (operator: Label): Label[] =>
  operator.stageName === undefined && operator.composedOf
    ? operator.composedOf.flatMap(leavesOf)
    : [operator];

/** A function of its own, since a run outlives its stages, and its closures must not hold them. */
const probedRun = (placed: Placed[], parent: Parent, origins: Origins): Transducer[] => [
  ...withProbes(placed, parent.sighting.note, (gate, stageIndex) =>
    origins.set(gate, { ...parent, stageIndex }),
  ),
  seeingRun(({ outlet }) => origins.set(outlet, parent)),
];

export const createHub = (): SharedHub => {
  const viewers = new Set<Viewer>();
  const made = new WeakMap<Label, { name?: string; place?: Place }>();
  const origins: Origins = new WeakMap();
  /** The listeners of pipelines that count as runs. */
  const joiners = new WeakMap<object, Sighting>();
  const hasTailFrames = keepsTailFrames();
  let nextOrigin: Origin = {};
  let lastId = 0;

  const located = (place?: Place): Place | undefined => {
    for (const { locate } of viewers) if (locate && place) return locate(place);
    return place;
  };

  const stageOf = (name: string, place?: Place): InspectedStage =>
    sited({ name, site: undefined, values: 0, failures: 0, last: undefined }, located(place));

  const describe = (label: Label, fallback: string): InspectedStage => {
    const { name, place } = made.get(label) ?? {};
    // A constant is renamed after it was made, and has no site.
    return stageOf(label.stageName ?? fallback, name === label.stageName ? place : undefined);
  };

  const sight = (
    name: string,
    stages: InspectedStage[],
    seenBy: Iterable<Viewer> = viewers,
  ): Parent => {
    const { parent, place, title = name } = nextOrigin;
    const run = sited({ id: ++lastId, parent, site: undefined, stages }, located(place));
    const sighting = createSighting(hide(run, '@@preactor/title', title), seenBy);
    return { parent: run.id, place, sighting, stageIndex: 0 };
  };

  /** Starts the run of a plain listener of `source`. */
  const sightListener = (source: object, seenBy?: Viewer[]): Parent => {
    const stage = describe(labelOf(source), 'store');
    const parent = sight(stage.name, [stage], seenBy);
    parent.sighting.note('start');
    return parent;
  };

  const sourceStage = (owner: string | object, source?: object): InspectedStage => {
    if (!source) return stageOf(nextOrigin.title ?? (owner as string), nextOrigin.place);
    const label = labelOf(source);
    // The source inside a `subject` or a `replay` has no name but that of its pipeline.
    const isFed =
      !label.stageName && typeof owner === 'object' && labelOf(owner).stageName !== 'pipe';
    return describe(isFed ? labelOf(owner) : label, 'source');
  };

  return {
    viewers,
    onNamed: (label, depth = 0) => {
      // An aid that names is called last, and so is each helper before it.
      const place = placeAbove(hasTailFrames ? OWN_FRAMES + depth : 1);
      made.set(label, { name: label.stageName, place });
    },
    onCall: (listener, title) => {
      nextOrigin = origins.get(listener as object) ?? { place: placeAbove(OWN_FRAMES), title };
    },
    onPlan: (key, title) => {
      // A hook comes here at every render. A function that is built on another takes its place.
      if (origins.get(key)?.title !== title)
        origins.set(key, { place: placeAbove(OWN_FRAMES), title });
    },
    onStartFor: (key) => {
      nextOrigin = originOf(origins, key);
    },
    onLink: (child, parent) => {
      if (!child) return;
      // A loop that is read for another run keeps the site of its own call.
      const { place, title } = origins.get(child) ?? {};
      const origin = parent ? originOf(origins, parent) : nextOrigin;
      origins.set(child, place ? { ...origin, place, title } : origin);
    },
    onRecover: (key, error) => {
      const { sighting, stageIndex } = originOf(origins, key);
      sighting?.note('recovery', stageIndex, error);
    },

    onRun: <T extends object>(owner: string | object, source: object | undefined, given: T[]) => {
      const stages = [sourceStage(owner, source)];
      const placed = given.flatMap(leavesOf).map((label): Placed => {
        const operator = label as Transducer;
        const isStage = label.stageName !== '';
        if (isStage) stages.push(describe(label, operator.name || 'operator'));
        return { operator, index: stages.length - 1, isStage };
      });
      const name = typeof owner === 'string' ? owner : labelOf(owner).stageName!;
      return probedRun(placed, sight(name, stages), origins) as T[];
    },

    onListen: (store, subscribe, listener) => {
      const { note } = (nextOrigin = sightListener(store)).sighting;
      try {
        const leave = subscribe(probedListener(listener, note) as typeof listener);
        return () => {
          leave();
          note('leave');
        };
      } catch (error) {
        note('leave');
        throw error;
      }
    },

    onJoin: (pipeline, outlet, listener) => {
      if (!(outlet as Scope | undefined)?.isOpen) return;
      const seen = origins.get(outlet!)?.sighting;
      const blind = [...viewers].filter((viewer) => !seen?.isSeenBy(viewer));
      if (!blind.length) return;
      const { sighting } = (nextOrigin = sightListener(pipeline, blind));
      joiners.set(listener, sighting);
      probeJoiner(listener, sighting.note);
    },
    onPart: (kind, listeners) => {
      for (const listener of listeners) joiners.get(listener!)?.note(kind);
    },
  };
};
