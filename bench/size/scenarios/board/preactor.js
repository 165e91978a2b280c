export { createBoard } from '../../../../examples/board/src/logic/index.ts';
