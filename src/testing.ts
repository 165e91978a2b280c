export { timelines } from './devtools/timelines/timelines.js';
export type { Timelines, TimelineSource } from './devtools/timelines/kit.js';
