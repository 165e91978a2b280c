/** Waits for turns of the real event loop, by a way that no test runner fakes. */
export interface RealTurns {
  /** Settles once every promise callback that is due has run, however long their chain. */
  turn: () => Promise<unknown>;
  close: () => void;
}

export const openRealTurns = (): RealTurns => {
  // Under jsdom there is no `MessageChannel` among the globals.
  const Channel =
    globalThis.MessageChannel ??
    globalThis.process?.getBuiltinModule?.('node:worker_threads').MessageChannel;
  if (!Channel) {
    const turn = (): Promise<unknown> =>
      new Promise((onloadend) =>
        Object.assign(new FileReader(), { onloadend }).readAsText(new Blob()),
      );
    return { turn, close: () => {} };
  }
  const { port1, port2 } = new Channel();
  return {
    turn: () =>
      new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      }),
    close: () => port1.close(),
  };
};
