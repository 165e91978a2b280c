/**
 * The short names that the build gives to private properties. They are fixed, so that an operator
 * from one copy of the package (CommonJS, say) runs in a pipeline from another. Those that sit on
 * objects shared with other code start with `$`, to stay clear of that code's own minified names.
 * A name here is shortened wherever it is a property, so no public or platform name may be listed.
 */
export const privateNames = {
  // Transformers and gates
  wantsNothing: '$n',
  plainStep: '$p',
  ownRun: '$r',
  onEnd: '$e',
  onFailure: '$f',
  onValue: 'v',
  onRelease: 'r',
  onBacklog: 'b',
  outlet: 'o',
  guard: 'g',
  queue: 'q',
  queued: 'q',
  // Scopes
  isOpen: 'i',
  releases: 'e',
  raise: 'a',
  // Sources
  connect: 'c',
  valueName: 'n',
  errorName: 'e',
  onLateListener: 'l',
  initialValue: 'i',
  // Listeners
  observer: 'o',
  receiver: 'r',
  eventName: 'n',
  // Queues of values, inputs, and inner work
  older: 'o',
  newer: 'n',
  switchOn: 'n',
  switchOff: 'f',
  draw: 'd',
  running: 'r',
  begin: 'b',
  abortAll: 'a',
  onRoom: 'm',
  relayed: 'r',
  catchUp: 'c',
  discard: 'd',
  openLane: 'o',
  endWhenDone: 'e',
  feed: 'f',
  finish: 'n',
  deliver: 'd',
  // State
  pipeline: 'p',
  recall: 'r',
  remember: 'm',
  forget: 'f',
  onStart: 's',
  isHeard: 'h',
  // The facade
  ownBinding: '$b',
  listenersByName: '$l',
  listenerLimit: '$m',
  transformer: 'x',
  following: 'f',
  isOver: 'o',
  restart: 's',
  createStage: 'c',
  sendTo: 's',
  entryPoints: 'n',
  addStage: 'a',
  goTo: 'g',
  silence: 'l',
  timeoutStages: 't',
  intervalStages: 'i',
  detachFailures: 'd',
  firstList: 'u',
};
