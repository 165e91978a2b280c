import { createBoard } from './logic';

export const board = createBoard();

const leave = board.start();

// A hot reload runs this module again, so it lets go of the earlier board.
if (import.meta.hot) {
  import.meta.hot.data.leave?.();
  import.meta.hot.data.leave = leave;
}
