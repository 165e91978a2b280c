/** Asks for `task` to run in the next animation frame. Returns the way to cancel that. */
export const requestFrame = (task: () => void): (() => void) => {
  if (typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(task);
    return () => cancelAnimationFrame(frame);
  }
  // Where there are no frames: about 60 a second.
  const timer = setTimeout(task, 16);
  return () => clearTimeout(timer);
};
