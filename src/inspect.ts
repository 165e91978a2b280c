export { inspect } from './devtools/inspector/inspect.js';
export type {
  InspectedRun,
  InspectedStage,
  InspectOptions,
  Inspector,
  InspectorEvent,
} from './devtools/inspector/shown.js';
export { showInspector } from './devtools/panel/showInspector.js';
