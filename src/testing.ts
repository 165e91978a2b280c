export { timelines } from './timelines/timelines.js';
export type { Timelines, TimelineSource } from './timelines/kit.js';
