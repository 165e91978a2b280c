import { hub } from '../../kernel/aids/hub.js';
import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { need, needFunction } from '../../kernel/checks/checks.js';
import { createHub, type SharedHub } from './createHub.js';
import { copyOf } from './hidden.js';
import type { InspectedRun, InspectOptions, Inspector } from './shown.js';
import type { Viewer } from './sighting.js';
import { createLocate } from './sourceMaps.js';
import { textReport } from './textReport.js';

const copyOfRun = (run: InspectedRun): InspectedRun =>
  Object.assign(copyOf(run), { stages: run.stages.map(copyOf) });

const openHub = (): SharedHub => {
  const value = createHub();
  const isPlaced = Reflect.defineProperty(Object, 'preactor', { value, configurable: true });
  need(isPlaced, 'inspect', 'to add a property to Object, which is frozen here');
  return value;
};

export const openInspector = (options?: InspectOptions): Inspector => {
  // As a callback, it may be given anything.
  const { sourceMaps } = Object(options) as InspectOptions;
  if (options?.constructor?.name === 'Object') warnOfUnknown('inspect', options, ['sourceMaps']);
  const { viewers } = (hub() as SharedHub | undefined) ?? openHub();
  const reading = sourceMaps && globalThis.location ? new AbortController() : undefined;
  const locate = reading && createLocate(reading.signal);
  const viewer: Viewer = { open: new Map(), listeners: new Set(), locate };
  viewers.add(viewer);

  return {
    runs: () => [...viewer.open.keys()].map(copyOfRun),
    report: () => textReport([...viewer.open.keys()]),
    watch: (listener) => {
      needFunction(listener, 'watch');
      // Each call has an entry of its own, though the listener be the same.
      const entry: typeof listener = (event) => listener(event);
      if (viewers.has(viewer)) viewer.listeners.add(entry);
      return () => void viewer.listeners.delete(entry);
    },
    stop: () => {
      if (!viewers.delete(viewer)) return;
      for (const sighting of viewer.open.values()) sighting.dropViewer(viewer);
      viewer.open.clear();
      viewer.listeners.clear();
      reading?.abort();
      if (!viewers.size) Reflect.deleteProperty(Object, 'preactor');
    },
  };
};
