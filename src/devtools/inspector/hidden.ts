// What `report` and the panel know of a run or a stage beyond its data. It is not enumerable, and any
// copy of the package can read it.
import type { InspectedRun, InspectedStage } from './shown.js';
import type { Place } from './site.js';

interface Hidden {
  /** The name of what runs it, such as `pipe`. */
  '@@preactor/title'?: string;
  '@@preactor/place'?: Place;
  /** The latest failure of a stage that has kept one from its listeners. */
  '@@preactor/failure'?: { error: unknown };
}

const KEYS = ['@@preactor/title', '@@preactor/place', '@@preactor/failure'] as const;

export const hide = <T extends object, K extends keyof Hidden>(
  thing: T,
  key: K,
  value: Hidden[K],
): T => Object.defineProperty(thing, key, { value, configurable: true });

/** Gives a run or a stage its `site`, which follows `place` as that is corrected. */
export const sited = <T extends { site: string | undefined }>(thing: T, place?: Place): T => {
  if (place?.correction) Object.defineProperty(thing, 'site', { get: () => place.site });
  else thing.site = place?.site;
  return hide(thing, '@@preactor/place', place);
};

/** A copy in plain data, which hides what `thing` does. */
export const copyOf = <T extends object>(thing: T): T =>
  KEYS.reduce((copy, key) => hide(copy, key, (thing as Hidden)[key]), { ...thing });

export const titleOf = (run: InspectedRun): string => (run as Hidden)['@@preactor/title'] ?? 'run';

export const placeOf = (thing: InspectedRun | InspectedStage): Place | undefined =>
  (thing as Hidden)['@@preactor/place'];

export const keptFailureOf = (stage: InspectedStage): { error: unknown } | undefined =>
  (stage as Hidden)['@@preactor/failure'];
