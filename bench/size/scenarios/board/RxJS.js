export { createBoard } from '../../../board/logic/index.ts';
