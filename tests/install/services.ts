import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { folderWith } from '../support/command';
import { shell, succeed } from './shell';

// Stand-ins for GitHub Actions and GitLab: each job runs its own commands in a fresh clone. They
// give whether all passed, and what people could then see: log, summary and artifacts by path.

export function runOnGithub(workflow, repository, context = {}) {
  const seen = { passed: true, log: '', summary: '', artifacts: new Map() };
  for (const job of Object.values(parse(workflow).jobs)) {
    if (job.needs && !seen.passed) break;
    const shards = job.strategy?.matrix.shard ?? [undefined];
    for (const shard of shards) {
      const values = { ...context, 'matrix.shard': shard, 'strategy.job-total': shards.length };
      const fill = (text) => text.replace(/\$\{\{ (.*?) \}\}/g, (_, name) => values[name] ?? '');
      runGithubJob(job.steps, cloneOf(repository), fill, seen);
    }
  }
  return seen;
}

function runGithubJob(steps, clone, fill, seen) {
  let passed = true;
  for (const { run, uses = '', with: inputs, env = {}, if: condition } of steps) {
    if (!passed && condition !== '${{ !cancelled() }}') continue;
    if (uses.includes('download-artifact')) restore(seen, clone);
    if (uses.includes('upload-artifact')) {
      const lines = fill(inputs.path).trim().split('\n');
      const excluded = lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1));
      keep(seen, clone, lines, excluded);
    }
    // A step that sets up the runner's own system has no business on this one.
    if (run === undefined || run.includes('sudo ')) continue;
    const summary = join(folderWith({ summary: '' }), 'summary');
    const { status, output } = shell(fill(run), clone, {
      ...{
        CI: 'true',
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: clone,
        GITHUB_STEP_SUMMARY: summary,
      },
      ...Object.fromEntries(Object.entries(env).map(([name, text]) => [name, fill(text)])),
    });
    seen.log += output;
    seen.summary += readFileSync(summary, 'utf8');
    if (status !== 0) seen.passed = passed = false;
  }
}

export function runOnGitlab(pipeline, repository, variables = {}) {
  const seen = { passed: true, log: '', summary: '', artifacts: new Map() };
  const settings = parse(pipeline);
  const jobs = Object.values(settings).filter((entry) => entry.script);
  for (const { script, parallel = 1, artifacts } of jobs) {
    for (let index = 1; index <= parallel && seen.passed; index++) {
      const clone = cloneOf(repository);
      if (parallel === 1) restore(seen, clone);
      const env = {
        ...variables,
        CI_PROJECT_DIR: clone,
        CI_NODE_INDEX: index,
        CI_NODE_TOTAL: parallel,
      };
      const lines = [...(settings.default?.before_script ?? []), ...script];
      const { status, output } = shell(lines.join('\n'), clone, env);
      seen.log += output;
      seen.passed = status === 0;
      const paths = [...artifacts.paths, artifacts.reports?.junit ?? []].flat();
      const filled = paths.map((path) => path.replace('$CI_NODE_INDEX', index));
      if (seen.passed || artifacts.when === 'always') keep(seen, clone, filled, artifacts.exclude);
    }
  }
  return seen;
}

function cloneOf(repository) {
  const clone = folderWith();
  succeed(`git clone --quiet "${repository}" .`, clone);
  return clone;
}

/** Hidden files are kept too, though GitHub leaves them out unless it is asked. */
function keep(seen, clone, paths, excluded = []) {
  for (const path of paths.filter(
    (one) => existsSync(join(clone, one)) && !excluded.includes(one),
  )) {
    const place = join(clone, path);
    if (statSync(place).isFile()) seen.artifacts.set(path, readFileSync(place));
    else
      keep(
        seen,
        clone,
        readdirSync(place).map((name) => `${path}/${name}`),
        excluded,
      );
  }
}

function restore(seen, clone) {
  for (const [path, content] of seen.artifacts) {
    mkdirSync(dirname(join(clone, path)), { recursive: true });
    writeFileSync(join(clone, path), content);
  }
}
