import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith } from '../support/command';

/** Runs a script as a user's own shell would: nothing of the npm that started us is in sight. */
export function shell(script, cwd, extra = {}) {
  const inherited = Object.entries(environment()).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|JEST_)/.test(name),
  );
  const path = process.env.PATH.split(':').filter(
    (folder) => !folder.includes('node_modules/.bin'),
  );
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
    ...extra,
    PATH: [extra.PATH ?? [], path].flat().join(':'),
  };
  const run = spawnSync('bash', ['-eo', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
  return { status: run.status, output: run.stdout + run.stderr };
}

/** The same for a script that must succeed. Gives its output. */
export function succeed(script, cwd, extra = {}) {
  const { status, output } = shell(script, cwd, extra);
  if (status !== 0) throw new Error(`"${script}" exited with ${status}:\n${output}`);
  return output;
}

export const COMMIT_ALL =
  'git init --quiet && git add --all && git -c user.name=Test -c user.email=test@example.org commit --quiet --message Start';

/** An instructor's project, with these files and the packed grader installed. */
export function projectWith(files, env = {}) {
  const folder = folderWith({ 'package.json': '{ "private": true }', ...files });
  copyFileSync(process.env.MONTEGRADE_TEST_TARBALL, join(folder, 'montegrade.tgz'));
  succeed('npm install ./montegrade.tgz', folder, env);
  return folder;
}

/** The folder of a Node of this major version. The npm registry has them for Linux. */
export function nodeFolder(major) {
  if (process.versions.node.startsWith(`${major}.`)) return join(process.execPath, '..');
  const folder = folderWith({ 'package.json': '{}' });
  const name = `node-linux-${process.arch}`;
  succeed(`npm install ${name}@${major}`, folder);
  return join(folder, 'node_modules', name, 'bin');
}
