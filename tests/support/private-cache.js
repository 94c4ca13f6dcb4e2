const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

// Tests get a cache of their own unless one is named, and all their scratch folders go with it.
module.exports = () => {
  const scratch = mkdtempSync(join(tmpdir(), 'montegrade-tests-'));
  process.env.MONTEGRADE_TEST_SCRATCH = scratch;
  process.env.MONTEGRADE_CACHE ??= join(scratch, 'cache');
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
};
