import type { Gate } from '../../kernel/runtime/gate.js';
import type { Sighting } from './sighting.js';
import type { Place } from './site.js';

/** Who starts a run. It holds none of a parent's values, since it may outlive that. */
export interface Origin {
  parent?: number;
  place?: Place;
  title?: string;
  /** The parent's sighting, and the index of its stage for which the run is started. */
  sighting?: Sighting;
  stageIndex?: number;
}

/** The origin of what is started for a scope, a listener or another key. */
export type Origins = WeakMap<object, Origin>;

/** A gate that has none of its own takes that of its run. */
export const originOf = (origins: Origins, key: object): Origin =>
  origins.get(key) ?? origins.get((key as Gate).ownRun?.outlet) ?? {};
