// The limits are in bench/size/limits.json. To set them anew: npm run size -- --write
import { readFileSync } from 'node:fs';
import { checks, limitsFile } from './bench/size/limits.js';

const limits = JSON.parse(readFileSync(limitsFile, 'utf8'));

export default checks.map((check) =>
  check.name in limits ? { ...check, limit: `${limits[check.name]} B` } : check,
);
