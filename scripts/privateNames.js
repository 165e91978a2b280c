/**
 * The short names that the build gives to private properties. They are fixed, so that an operator
 * from one copy of the package (CommonJS, say) runs in a pipeline from another. Those that sit on
 * objects shared with other code start with `$`, to stay clear of that code's own minified names.
 */
export const privateNames = {
  wantsNothing: '$n',
  linkOperator: '$l',
  ownBinding: '$b',
  listenersByName: '$e',
  listenerLimit: '$m',
  cleanups: 'c',
  queued: 'q',
  shut: 'h',
  onValue: 'v',
  onEnd: 'e',
  onRelease: 'r',
  transformer: 'x',
  following: 'f',
  isOver: 'o',
  restart: 's',
  entryPoints: 'n',
  addStage: 'a',
  goTo: 'g',
  silence: 'l',
  timeoutStages: 't',
  intervalStages: 'i',
  detachFailures: 'd',
  firstList: 'u',
};
