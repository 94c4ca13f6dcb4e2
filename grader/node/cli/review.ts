import { spawn } from 'node:child_process';
import { UsageError } from '../../core/common/errors';
import { review } from '../commands/review/review';
import { EXIT, type Subcommand } from './subcommand';
import { paragraph, print, printError, shortPath } from './terminal';

export const reviewCommand: Subcommand<{ port?: number; open: boolean }> = {
  name: 'review',
  operand: '[output-folder]',
  flags: ['lang'],
  extend(command, say) {
    command.option('--port <n>', say('help.flag.port'), parsePort);
    command.option('--no-open', say('help.flag.noOpen'));
  },
  async run([out], { port, open }) {
    const { url, file, say, close } = await review(out, { port, onFault: printError });
    const stopped = new Promise((resolve) =>
      process.once('SIGINT', resolve).once('SIGTERM', resolve),
    );
    print(say('review.path', { path: url }));
    print(paragraph(say('review.serving', { file: shortPath(file) }), 0));
    if (open && process.stdout.isTTY) openInBrowser(url);
    await stopped;
    const problem = await close();
    if (problem === undefined) print(say('review.stopped'));
    else printError(`montegrade: ${say('review.outOfDate')} ${problem}`);
    return problem === undefined ? EXIT.done : EXIT.wrongCall;
  },
};

function parsePort(value: string): number {
  if (!/^\d{1,5}$/.test(value) || Number(value) > 65_535)
    throw new UsageError('review.badPort', { value });
  return Number(value);
}

/** If there is no browser to start, the address has been printed. */
function openInBrowser(url: string): void {
  const openers: Record<string, string> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
