import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Command, CommanderError } from 'commander';
import type { AssignmentFile } from '../../core/common/assignment';
import { UsageError } from '../../core/common/errors';
import { sayError } from '../../core/common/explain';
import { type Language, languages } from '../../core/common/language';
import type { Say } from '../../core/common/wording';
import { vendoredAssignment } from '../course/course';
import { readConfig } from '../course/read-config';
import type { Compiler } from '../host/compiler-process';
import { packageRoot } from '../host/files';
import { createWording } from '../host/wording';
import { autogradeCommand } from './autograde';
import { checkCommand } from './check';
import { withWording, wrongCallOf } from './commander-wording';
import { addFlags } from './flags';
import { gradeCommand } from './grade';
import { gradescopeCommand } from './gradescope';
import { handoutCommand } from './handout';
import { labCommand } from './lab';
import { listCommand } from './list';
import { mergeCommand } from './merge';
import { newCommand } from './new';
import { reviewCommand } from './review';
import { runCommand } from './run';
import { EXIT, type Invocation, type Subcommand } from './subcommand';
import { printError } from './terminal';
import { verifyCommand } from './verify';

const SUBCOMMANDS: Subcommand[] = [
  checkCommand,
  runCommand,
  gradeCommand,
  reviewCommand,
  listCommand,
  newCommand,
  verifyCommand,
  labCommand,
  handoutCommand,
  mergeCommand,
  gradescopeCommand,
  autogradeCommand,
];

// A vendored copy has no references, and a handout's would grade a class on public cases alone.
const WHEN_VENDORED: Subcommand[] = [checkCommand, runCommand, listCommand, autogradeCommand];

/** Runs the command line, and gives the exit status. */
export async function runProgram(words: string[], compiler: Compiler): Promise<number> {
  const say = createWording(languageOf(words));
  // Node's own status for these is 1, which here would mean that the student's work failed.
  process.on('uncaughtException', (error) => process.exit(report(error, say)));
  try {
    return await dispatch(words, { say, compiler });
  } catch (error) {
    return report(error, say);
  } finally {
    await compiler.close();
  }
}

async function dispatch(words: string[], invocation: Invocation): Promise<number> {
  const { say } = invocation;
  const manifest = readFileSync(join(packageRoot, 'package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const program = withWording(new Command('montegrade'), version, say);
  let status: number = EXIT.done;
  for (const subcommand of SUBCOMMANDS) {
    const { name, operand, flags } = subcommand;
    const hidden = vendoredAssignment !== undefined && !WHEN_VENDORED.includes(subcommand);
    const command = program.command(name, { hidden }).description(say(`help.command.${name}`));
    if (operand) command.argument(operand);
    addFlags(command, flags, say);
    subcommand.extend?.(command, say);
    command.action(async () => {
      if (hidden) throw new UsageError('handout.studentsCopy', { name });
      status = await subcommand.run(command.args, command.opts() as never, invocation);
    });
  }
  await program.parseAsync(words, { from: 'user' });
  return status;
}

function report(error: unknown, say: Say): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return EXIT.done;
    // Without a command, the help has been printed and says it all.
    return error.code === 'commander.help' ? EXIT.wrongCall : report(wrongCallOf(error), say);
  }
  if (error instanceof UsageError) {
    printError(`montegrade: ${sayError(error, say)}`);
    return EXIT.wrongCall;
  }
  printError(`montegrade: ${say('usage.fault')}\n${(error as Error)?.stack ?? String(error)}`);
  return EXIT.fault;
}

/** Found before the words are parsed in earnest, so that help and errors are in it too. */
function languageOf(args: string[]): Language {
  const options = { lang: { type: 'string' }, assignment: { type: 'string' } } as const;
  const { values } = parseArgs({ args, options, strict: false });
  const { lang, assignment = vendoredAssignment } = values;
  const asked = languages.find((language) => language === String(lang).toLowerCase());
  if (asked || typeof assignment !== 'string') return asked ?? 'en';
  try {
    return readConfig<AssignmentFile>('assignment', assignment).language ?? 'en';
  } catch {
    // The command reads the file again, and says what is wrong with it.
    return 'en';
  }
}
