import { insist } from '../../kernel/checks/insist.js';

/** A moment: a `Date`, or a Unix time in ms. From 1e9 up to 1e11 a number is read as seconds. */
export type Moment = Date | number;

export const toTime = (moment: Moment, name: string): number => {
  // Not `instanceof`: fake timers and other realms have a `Date` of their own.
  const time = (moment as Date | undefined)?.getTime?.();
  insist(
    time === undefined ? typeof moment === 'number' && moment >= 0 : !isNaN(time),
    name,
    'a Date or a Unix time',
  );
  return time ?? (+moment >= 1e9 && +moment < 1e11 ? +moment * 1000 : +moment);
};
