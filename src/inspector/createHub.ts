import type { Hub, Label } from '../aids/hub.js';
import type { AnySource } from '../aids/naming.js';
import type { Transducer } from '../protocol/types.js';
import type { Gate } from '../runtime/gate.js';
import { seeingRun } from '../watching/seam.js';
import { probedListener } from './probedListener.js';
import { withProbes, type Placed } from './probes.js';
import type { InspectedStage } from './shown.js';
import { createSighting, type Sighting, type Viewer } from './sighting.js';
import { keepsTailFrames, siteAbove } from './site.js';
import { titled } from './title.js';

/** The one hub of a process, which all inspectors share. */
export interface SharedHub extends Hub {
  viewers: Set<Viewer>;
}

/** Who starts a run. It holds nothing of a parent but its number, since it may outlive that. */
interface Origin {
  parent?: number;
  site?: string;
  title?: string;
}

/** The frames between a method of the hub and the user's call: an aid's, and the public function's. */
const OWN_FRAMES = 2;

const labelOf = (source: object): Label => (source as AnySource)['@@preactor'].connect;

const stageOf = (name: string, site?: string): InspectedStage => ({
  name,
  site,
  values: 0,
  failures: 0,
  last: undefined,
});

/** `compose` is opened, unless an operator of ours is made of it. */
const leavesOf = (operator: Label): Label[] =>
  operator.stageName === undefined && operator.composedOf
    ? operator.composedOf.flatMap(leavesOf)
    : [operator];

export const createHub = (): SharedHub => {
  const viewers = new Set<Viewer>();
  const made = new WeakMap<Label, { name?: string; site?: string }>();
  const origins = new WeakMap<object, Origin>();
  const hasTailFrames = keepsTailFrames();
  let nextOrigin: Origin = {};
  let lastId = 0;

  const originOf = (key: object): Origin =>
    origins.get(key) ?? origins.get((key as Gate).ownRun?.outlet) ?? {};

  const describe = (label: Label, fallback: string): InspectedStage => {
    const { name, site } = made.get(label) ?? {};
    // A constant is renamed after it was made, and has no site.
    return stageOf(label.stageName ?? fallback, name === label.stageName ? site : undefined);
  };

  /** Gives the way to note what happens in a new run, and the origin of those started for it. */
  const sight = (name: string, stages: InspectedStage[]): [Sighting['note'], Origin] => {
    const { parent, site, title = name } = nextOrigin;
    const id = ++lastId;
    const { note } = createSighting(titled(title, { id, parent, site, stages }), viewers);
    return [note, { parent: id, site }];
  };

  const sourceStage = (owner: string | object, source?: object): InspectedStage => {
    if (!source) return stageOf(nextOrigin.title ?? (owner as string), nextOrigin.site);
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
      const site = siteAbove(hasTailFrames ? OWN_FRAMES + depth : 1);
      made.set(label, { name: label.stageName, site });
    },
    onCall: (listener, title) => {
      nextOrigin = origins.get(listener as object) ?? { site: siteAbove(OWN_FRAMES), title };
    },
    onPlan: (key, title) => {
      // A hook comes here at every render. A function that is built on another takes its place.
      if (origins.get(key)?.title !== title)
        origins.set(key, { site: siteAbove(OWN_FRAMES), title });
    },
    onStartFor: (key) => {
      nextOrigin = originOf(key);
    },
    onLink: (child, parent) => {
      if (!child) return;
      // A loop that is read for another run keeps the site of its own call.
      const { site, title } = origins.get(child) ?? {};
      const origin = parent ? originOf(parent) : nextOrigin;
      origins.set(child, site ? { parent: origin.parent, site, title } : origin);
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
      const [note, origin] = sight(name, stages);
      const linking = seeingRun(({ outlet }) => origins.set(outlet, origin));
      return [...withProbes(placed, note), linking] as T[];
    },

    onListen: (store, subscribe, listener) => {
      const stage = describe(labelOf(store), 'store');
      const [note, origin] = sight(stage.name, [stage]);
      note('start');
      nextOrigin = origin;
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
  };
};
