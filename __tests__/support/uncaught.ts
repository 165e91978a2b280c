const reported = [];

/** Replaces `queueMicrotask`, through which the library reports, with one that catches. */
export const catchUncaught = () => {
  globalThis.queueMicrotask = (task) => {
    Promise.resolve()
      .then(task)
      .catch((error) => reported.push(error));
  };
};

/** Lets pending promise callbacks run, also under fake timers. */
export const settle = async () => {
  for (let i = 0; i < 50; i++) await null;
};

/** Takes what has been reported as uncaught so far. */
export const uncaught = async () => {
  await settle();
  return reported.splice(0);
};
