// Installs what the site's build needs, where that is missing or older than its lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const timeOf = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (!timeOf('node_modules/.package-lock.json')) execSync('npm ci', { stdio: 'inherit' });
if (timeOf('site/node_modules/.package-lock.json') < timeOf('site/package-lock.json'))
  execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd: 'site', stdio: 'inherit' });
