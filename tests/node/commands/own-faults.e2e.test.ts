import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, montegrade, solution } from '../../support/command';
import { zipOf } from '../../support/zip';

const answer = { 'lcg.ts': solution('lcg') };

/** A script that makes a function of `fs` fail with a code on the paths that end in a name. */
const failing = (method, name, code) => `
  const fs = require('fs');
  const original = fs.${method};
  fs.${method} = (path, ...rest) => {
    if (String(path).endsWith('${name}')) throw Object.assign(new Error('${code}'), { code: '${code}' });
    return original(path, ...rest);
  };`;

test.each([
  {
    fault: 'a Node without zlib.crc32',
    script: "require('zlib').crc32 = undefined;",
    status: 2,
    said: 'Install Node 22.8',
  },
  {
    fault: 'a bug in reading a zip',
    script: "require('zlib').crc32 = () => { throw new TypeError('planted'); };",
    status: 3,
    said: 'planted',
  },
  {
    fault: 'too many open files',
    script: failing('readFileSync', 'work.zip', 'EMFILE'),
    status: 3,
    said: 'EMFILE',
  },
  {
    fault: 'a failing disk under an answer',
    script: failing('readFileSync', 'lcg.ts', 'EIO'),
    status: 3,
    said: 'EIO',
  },
  {
    fault: 'a failing disk under a folder',
    script: failing('readdirSync', 'ben-sample', 'EIO'),
    status: 3,
    said: 'EIO',
  },
])('$fault stops the run, and gives no one a zero', ({ script, status, said }) => {
  const cwd = folderWith({
    'fault.js': script,
    'class/ada-example/work.zip': zipOf(answer),
    'class/ben-sample/lcg.ts': answer['lcg.ts'],
  });
  const env = { NODE_OPTIONS: '--require ./fault.js' };
  const run = montegrade(['grade', 'class', '--only', 'lcg', '--jobs', '1'], { cwd, env });
  expect(run).toMatchObject({ status, stderr: expect.stringContaining(said) });
  expect(existsSync(join(cwd, 'reports', 'grades.csv'))).toBe(false);
});
