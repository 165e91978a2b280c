export { timelines, type TimelinesOptions } from './devtools/timelines/timelines.js';
export type { RecordOptions, Timelines, TimelineSource } from './devtools/timelines/kit.js';
