const { transformSync } = require('esbuild');

// Strips the types for Jest, as the build does. `npm run typecheck` checks them.
exports.process = (source, sourcefile) =>
  transformSync(source, {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    sourcefile,
    sourcemap: 'inline',
    banner: "'use strict';",
  });
