export * from '@most/core';
export { newDefaultScheduler } from '@most/scheduler';
