import { ensureInstalled, ensureTools } from '../scripts/ensureInstalled.js';

ensureTools();
ensureInstalled('site');
