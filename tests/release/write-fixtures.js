// Writes a folder of fixtures with a release: node write-fixtures.js BUILT-CHECKOUT FOLDER-NAME
const { spawnSync } = require('node:child_process');
const { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join, resolve } = require('node:path');
const { publicNames } = require('./public-names');

const release = resolve(process.argv[2]);
const written = join(__dirname, 'fixtures', process.argv[3]);
const course = mkdtempSync(join(tmpdir(), 'montegrade-release-'));

function run(line, { root = release, status = 0 } = {}) {
  const args = [join(root, 'dist', 'cli', 'main.js'), ...line.split(' ')];
  const env = { ...process.env, NODE_PATH: join(release, 'node_modules') };
  const ended = spawnSync(process.execPath, args, { cwd: course, env, stdio: 'inherit' });
  if (ended.status !== status) throw new Error(`${line} exited with ${ended.status}`);
}

const keep = (from, to) => cpSync(from, join(written, to), { recursive: true });

cpSync(join(__dirname, 'fixtures', 'course'), course, { recursive: true });
rmSync(written, { recursive: true, force: true });
mkdirSync(written);

// Cached results are sealed with a secret of the machine, so no other machine could open them.
const grade = 'grade class --assignment assignment.json --no-cache';
run(`${grade} --out output`);
run(`${grade} --only own-function --seed shards --shard 1/2 --out shard-1`);
run(`${grade} --only own-function --seed shards --shard 2/2 --out shard-2`);
for (const name of ['output', 'shard-1', 'shard-2']) {
  keep(join(course, name), name);
  // The record of a run holds the path of its class, which must not be one of this machine.
  const state = join(written, name, '.montegrade', 'state.json');
  writeFileSync(state, readFileSync(state, 'utf8').replaceAll(course, '/course'));
}

const own = 'own-sampler,own-inversion,own-rejection,own-estimator,own-function';
run(`handout --assignment assignment.json --only ${own} --out handout`);
const vendored = join(course, 'handout', '.montegrade');
for (const name of ['exercises', 'course-templates', 'vendored-assignment.json']) {
  keep(join(vendored, name), join('handout', name));
}
run('check class/ben-sample --out checked', { root: vendored, status: 1 });
keep(join(course, 'checked', 'results.json'), 'handout-results.json');

for (const name of ['pages', 'partials', 'charts', 'scripts']) {
  keep(join(release, 'templates', name), join('templates', name));
}
writeFileSync(join(written, 'names.json'), `${JSON.stringify(publicNames(release), null, 1)}\n`);
rmSync(course, { recursive: true });
