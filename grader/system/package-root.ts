import { join } from 'node:path';

/** The folder of package.json. `grader/` and `dist/` sit at the same depth, so both find it. */
export const packageRoot: string = join(__dirname, '..', '..');
