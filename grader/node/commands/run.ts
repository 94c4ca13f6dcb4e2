import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { baseName } from '../../core/common/paths';
import type { Say } from '../../core/common/wording';
import { createRenderer } from '../../core/report/templates';
import { runScript, type ScriptOutput } from '../../core/scratchpad/run-script';
import { PUBLIC_SEED } from '../../core/verdict/settings';
import { readScript } from '../classroom/submissions/read-own-work';
import { openCourse } from '../course/course';
import type { Compiler } from '../host/compiler-process';
import { packageRoot, writeWhole } from '../host/files';
import { type CheckOptions, DEFAULT_OUT } from './options';
import { hostFor, makePlan, openServices } from './plan';

const PLOTS_FILE = 'plots.html';

export interface RunReport extends ScriptOutput {
  /** The page of its plots, if it drew any. */
  page?: string;
  say: Say;
}

/** Runs a scratchpad in the sandbox, as the lab does, and writes its plots to a page. */
export async function runScratchpad(
  compiler: Compiler,
  path: string,
  options: CheckOptions,
): Promise<RunReport> {
  const course = openCourse(options, false);
  const { say, catalogue } = course;
  const files = await readScript(path, say);
  const id = files.map(({ stem }) => baseName(stem)).find((name) => catalogue.ids.includes(name));
  const seed = options.seed ?? PUBLIC_SEED;
  const plan = makePlan(course, options, { ids: id ? [id] : [], seed, withHidden: false });
  const services = openServices(plan, [compiler]);
  const host = hostFor(plan, services, say);
  const about =
    id === undefined
      ? undefined
      : { exercise: plan.assigned[0].exercise, key: await services.key(id) };
  await services.keys.finish();
  const library = readFileSync(join(packageRoot, 'dist', 'sandbox', 'scratchpad.js'), 'utf8');
  const ran = await runScript({ files, seed, about, library }, host, say);
  if (ran.figures.length === 0) return { ...ran, say };
  const page = join(options.out ?? DEFAULT_OUT, PLOTS_FILE);
  writeWhole(
    page,
    createRenderer(say, host.assets.templates())('plots', { ...ran, name: basename(path) }),
  );
  return { ...ran, page, say };
}
