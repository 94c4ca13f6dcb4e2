import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { once } from '../../../core/common/once';
import { inertLine } from '../../../core/common/text';

/** How a sandbox's Node is started. Plain data, so that one probe serves every thread. */
export interface Isolation {
  kind: 'bubblewrap' | 'process';
  /** The program and arguments that come before Node's own flags. */
  command: string[];
  /** Why bubblewrap is not used although it is installed, in its own words or the system's. */
  bubblewrapFailure?: string;
}

export const processIsolation: Isolation = { kind: 'process', command: [process.execPath] };

/** Bubblewrap if it is installed and the kernel lets it run, else a plain child process. */
export const bestIsolation = once((): Isolation => {
  const command = bubblewrapCommand();
  if (command === undefined) return processIsolation;
  return probeBubblewrap(command);
});

/** Starts Node under this command once, to see whether it runs. */
export function probeBubblewrap(command: string[]): Isolation {
  const { status, signal, error, stderr } = spawnSync(
    command[0],
    [...command.slice(1), '--version'],
    { env: {}, encoding: 'utf8' },
  );
  if (status === 0) return { kind: 'bubblewrap', command };
  const failure = error?.message ?? (stderr.trim() || `bwrap: ${signal ?? `exit ${status}`}`);
  return { ...processIsolation, bubblewrapFailure: inertLine(failure) };
}

/** No network, no other process, and an empty read-only root that holds Node and its libraries. */
function bubblewrapCommand(): string[] | undefined {
  if (process.platform !== 'linux') return undefined;
  const bwrap = (process.env.PATH ?? '')
    .split(delimiter)
    // npm puts the project's own programs on the PATH, and the project may be a student's.
    .filter((folder) => isAbsolute(folder) && !folder.includes('node_modules'))
    .map((folder) => join(folder, 'bwrap'))
    .find((path) => existsSync(path));
  if (bwrap === undefined) return undefined;
  const files = [process.execPath, ...sharedLibraries()];
  return [
    bwrap,
    ...['--unshare-all', '--as-pid-1', '--die-with-parent', '--new-session', '--cap-drop', 'ALL'],
    ...files.flatMap((file) => ['--ro-bind', file, file]),
    // The loader reads this link to find libraries that lie beside Node, as conda-forge's do.
    ...['--symlink', process.execPath, '/proc/self/exe'],
    ...['--remount-ro', '/', '--chdir', '/', process.execPath],
  ];
}

function sharedLibraries(): string[] {
  // Otherwise the report looks up the name of every open socket's peer.
  Object.assign(process.report, { excludeNetwork: true });
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.filter((path) => isAbsolute(path) && !path.endsWith('.node'));
}

/** Node's permission model, with nothing allowed: no files, processes, threads or add-ons. */
export function threadGuards(): string[] {
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  return [isStable ? '--permission' : '--experimental-permission', '--no-warnings'];
}

/** Node's flags for the whole process: no code from strings, and a capped heap. */
export function processGuards(memoryMegabytes: number): string[] {
  return [
    ...threadGuards(),
    // For the main thread alone, which starts the thread that runs students' code.
    '--allow-worker',
    '--disallow-code-generation-from-strings',
    // V8's helper threads would only compete with other sandboxes, and count as CPU time.
    '--single-threaded',
    `--max-old-space-size=${memoryMegabytes}`,
  ];
}
