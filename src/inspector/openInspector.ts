import { hub } from '../aids/hub.js';
import { needFunction } from '../checks/shapes.js';
import { createHub, type SharedHub } from './createHub.js';
import type { InspectedRun, Inspector } from './shown.js';
import type { Viewer } from './sighting.js';
import { textReport } from './textReport.js';
import { titled, titleOf } from './title.js';

const copyOf = (run: InspectedRun): InspectedRun =>
  titled(titleOf(run), { ...run, stages: run.stages.map((stage) => ({ ...stage })) });

export const openInspector = (): Inspector => {
  const shared = (hub() as SharedHub | undefined) ?? createHub();
  Object.defineProperty(Object, 'preactor', { value: shared, configurable: true });
  const { viewers } = shared;
  const viewer: Viewer = { open: new Map(), listeners: new Set() };
  viewers.add(viewer);

  return {
    runs: () => [...viewer.open.keys()].map(copyOf),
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
      if (!viewers.size) Reflect.deleteProperty(Object, 'preactor');
    },
  };
};
