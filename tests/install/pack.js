const { execFileSync } = require('node:child_process');
const { mkdirSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const makeScratch = require('../support/private-cache');

// Packs once for all the tests.
module.exports = ({ rootDir }) => {
  makeScratch();
  const folder = join(process.env.MONTEGRADE_TEST_SCRATCH, 'packed');
  mkdirSync(folder);
  execFileSync('npm', ['pack', '--pack-destination', folder], { cwd: rootDir, stdio: 'pipe' });
  process.env.MONTEGRADE_TEST_TARBALL = join(folder, readdirSync(folder)[0]);
};
