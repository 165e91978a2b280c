export { transaction, transaction as default } from './state/transaction.js';
