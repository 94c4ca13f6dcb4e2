// `npm run build`: writes dist/, unless it is there and none of its sources has changed.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';
import { VALIDATORS_FILE } from '../course/read-config';
import { CODE_DIGEST_FILE } from '../host/cache';
import { packageRoot, writeWhole } from '../host/files';
import { digestOfFolder } from '../host/folders';
import { PREPARED_FILE } from '../host/wording';
import { compiledSchemas, compiledTemplates } from './prepare-data';

// Each table gives a bundle's path, without its extension, and the source under grader/.
const NODE_PROGRAMS = {
  'dist/index': 'index',
  'dist/math': 'core/math',
  'dist/laws': 'core/statistics/laws/index',
  'dist/jest': 'node/commands/handout/jest',
  'dist/cli/main': 'node/cli/main',
  'dist/cli/program': 'node/cli/program',
  'dist/worker-thread': 'node/commands/worker-thread',
  'dist/publisher-process': 'node/commands/review/publisher-process',
  'dist/compiler-service': 'node/host/compiler-service',
  'dist/compile-requests': 'core/compile-requests',
  '.build/precompute': 'node/scripts/precompute',
  '.build/write-reference': 'node/scripts/write-reference',
  '.build/print-exercise-list': 'node/scripts/print-exercise-list',
};
const SANDBOX_SCRIPTS = {
  'dist/sandbox/supervise': 'node/host/sandbox/child/supervise',
  'dist/sandbox/serve': 'node/host/sandbox/child/serve',
  'dist/sandbox/runtime': 'core/sandbox/inside/runtime',
};
const SANDBOX_MODULES = { 'dist/sandbox/scratchpad': 'core/scratchpad/inside' };
const PAGE_SCRIPTS = {
  'dist/scripts/class': 'browser/class-page',
  'dist/scripts/review': 'browser/review/main',
};
const LAB_SCRIPTS = {
  'dist/browser/lab': 'browser/lab/main',
  'dist/browser/compiler-worker': 'browser/host/compiler-worker',
  'dist/browser/grader-worker': 'browser/host/grader-worker',
  'dist/browser/sandbox-worker': 'browser/host/sandbox-worker',
};
// A worker's script comes from a blob, which states no encoding.
const FOR_THE_LAB: BuildOptions = { minify: true, charset: 'ascii', target: 'es2022' };

const dist = join(packageRoot, 'dist');
const SOURCES_DIGEST_FILE = join(dist, '.sources');

function bundle(entries: Record<string, string>, options: BuildOptions): Promise<unknown> {
  return build({
    entryPoints: Object.entries(entries).map(([out, source]) => ({
      out,
      in: `grader/${source}.ts`,
    })),
    absWorkingDir: packageRoot,
    outdir: '.',
    bundle: true,
    charset: 'utf8',
    target: 'es2022',
    logLevel: 'warning',
    ...options,
  });
}

/** Students' editors and our type notes read these files, so each stands alone. */
async function declarationsOf(source: string): Promise<string> {
  const { default: ts } = await import('typescript');
  const text = readFileSync(join(packageRoot, 'grader', `${source}.ts`), 'utf8');
  return ts.transpileDeclaration(text, {}).outputText;
}

/** ts-morph for the browser, gzipped. It takes longer than all the rest, so it is kept in .build/. */
async function packedTypeScript(lock: string | undefined): Promise<Buffer> {
  const file = join(packageRoot, '.build', `typescript-${digestOf(lock).slice(0, 16)}.js.gz`);
  if (!existsSync(file)) {
    const { outputFiles } = await build({
      stdin: { contents: "globalThis.tsMorph = require('ts-morph');", resolveDir: packageRoot },
      ...FOR_THE_LAB,
      bundle: true,
      write: false,
      logLevel: 'error',
    });
    writeWhole(file, gzipSync(outputFiles[0].contents));
  }
  return readFileSync(file);
}

/** In the compiler's worker, the script above comes first. */
const tsMorphAsGlobal: Plugin = {
  name: 'ts-morph as a global',
  setup(builder) {
    builder.onResolve({ filter: /^ts-morph$/ }, ({ path }) => ({ path, namespace: 'global' }));
    builder.onLoad({ filter: /./, namespace: 'global' }, () => ({
      contents: 'module.exports = globalThis.tsMorph;',
    }));
  },
};

async function buildAll(): Promise<void> {
  const lock = orNothing(() => readFileSync(join(packageRoot, 'package-lock.json'), 'utf8'));
  const folders = ['grader', 'templates'].map((name) => digestOfFolder(join(packageRoot, name)));
  const sources = digestOf(folders, lock);
  if (orNothing(() => readFileSync(SOURCES_DIGEST_FILE, 'utf8')) === sources) return;
  // dist/types is the slow part, and `npm run prepare` writes it.
  for (const name of orNothing(() => readdirSync(dist)) ?? []) {
    if (name !== 'types') rmSync(join(dist, name), { recursive: true });
  }
  await Promise.all([
    bundle(NODE_PROGRAMS, { platform: 'node', packages: 'external' }),
    // A sandbox may read no file, so it is sent each of these as one expression.
    bundle(SANDBOX_SCRIPTS, {
      platform: 'node',
      format: 'iife',
      globalName: 'bundled',
      banner: { js: '(function () {' },
      footer: { js: 'return bundled; })()' },
    }),
    bundle(SANDBOX_MODULES, { format: 'cjs' }),
    bundle(PAGE_SCRIPTS, {}),
    bundle(LAB_SCRIPTS, { ...FOR_THE_LAB, plugins: [tsMorphAsGlobal] }),
  ]);
  writeWhole(join(dist, 'browser', 'typescript.js.gz'), await packedTypeScript(lock));
  writeWhole(join(dist, 'math.d.ts'), await declarationsOf('core/math'));
  writeWhole(join(dist, 'lab.d.ts'), await declarationsOf('core/scratchpad/library'));
  // Users' copies of the review's template from release 1.0.0 include it. review.js has its code now.
  writeWhole(join(dist, 'scripts', 'review-overrides.js'), '');
  writeWhole(join(dist, 'index.d.ts'), "export * from './types/index';\n");
  writeWhole(join(dist, 'laws.d.ts'), "export * from './types/core/statistics/laws/index';\n");
  writeWhole(PREPARED_FILE, compiledTemplates());
  writeWhole(VALIDATORS_FILE, compiledSchemas());
  writeWhole(CODE_DIGEST_FILE, digestOfFolder(dist, /\.js$/));
  writeWhole(SOURCES_DIGEST_FILE, sources);
}

buildAll().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
