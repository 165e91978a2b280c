// Lets jest load the packages that come only as ES modules.
import { transformSync } from 'esbuild';

export default { process: (source) => ({ code: transformSync(source, { format: 'cjs' }).code }) };
