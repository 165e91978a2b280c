export { transaction, transaction as default } from './engines/state/transaction.js';
