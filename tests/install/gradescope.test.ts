import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { RATE_AS_MEAN } from '../node/commands/handout/answers';
import { folderWith, montegrade, solution } from '../support/command';
import { nodeFolder, shell, succeed } from './shell';

let source;
let mirror;

beforeAll(() => {
  const zip = join(folderWith(), 'autograder.zip');
  expect(montegrade(['gradescope', '--only', 'exponential,region', '--out', zip]).status).toBe(0);
  const entries = Object.entries(unzipSync(readFileSync(zip)));
  source = Object.fromEntries(entries.map(([path, content]) => [`source/${path}`, content]));

  // A folder that stands for nodejs.org, with a release made from the registry's Node and our npm.
  mirror = folderWith();
  const [version] = /(?<=version=)v22\.\d+\.\d+/.exec(
    Buffer.from(source['source/setup.sh']).toString(),
  );
  const name = `node-${version}-linux-${process.arch}`;
  succeed(
    `mkdir -p ${version}/${name}/bin && cd ${version}
    cp "${nodeFolder(22)}/node" ${name}/bin && ln -s "$(command -v npm)" ${name}/bin/npm
    tar --create ${name} | gzip --fast > ${name}.tar.gz && sha256sum ${name}.tar.gz > SHASUMS256.txt`,
    mirror,
  );
});

/** Runs setup.sh on a system whose own Node is the one that Ubuntu 22.04 packages. */
function setUp() {
  const root = folderWith({
    ...source,
    'old/node': '#!/bin/sh\necho v12.22.9\n',
    'submission/exponential.ts': RATE_AS_MEAN,
    'submission/region.ts': solution('region'),
  });
  const env = {
    AUTOGRADER_ROOT: root,
    NODEJS_ORG_MIRROR: `file://${mirror}`,
    PATH: join(root, 'old'),
  };
  return { root, ...shell('chmod +x old/node && bash source/setup.sh', root, env) };
}

test('setup.sh installs Node, and run_autograder then writes the results', () => {
  const { root, status, output } = setUp();
  expect({ status, output }).toMatchObject({ status: 0 });
  expect(succeed('source/node/bin/node --version', root)).toMatch(/^v22\./);
  // Gradescope moves the script up a folder.
  succeed('cp source/run_autograder . && env -i AUTOGRADER_ROOT="$PWD" bash run_autograder', root);
  const results = join(root, 'results', 'results.json');
  const { tests } = JSON.parse(readFileSync(results, 'utf8'));
  expect(tests.map((one) => one.status)).toEqual(['failed', 'passed']);

  rmSync(join(root, 'source', 'montegrade', 'node_modules', 'ts-morph'), { recursive: true });
  expect(shell('bash run_autograder', root, { AUTOGRADER_ROOT: root }).status).not.toBe(0);
  expect(existsSync(results)).toBe(false);
});

test('setup.sh refuses a download that has not the published digest', () => {
  writeFileSync(succeed('printf %s "$PWD"/*/*.tar.gz', mirror), 'something else');
  const { root, status, output } = setUp();
  expect(status).not.toBe(0);
  expect(output).toContain('FAILED');
  expect(existsSync(join(root, 'source', 'node', 'bin', 'node'))).toBe(false);
});
