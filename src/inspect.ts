export { inspect } from './inspector/inspect.js';
export type { InspectedRun, InspectedStage, Inspector, InspectorEvent } from './inspector/shown.js';
export { showInspector } from './panel/showInspector.js';
