import { inertLine } from '../../core/common/text';
import type { Say } from '../../core/common/wording';
import type { Progress } from '../commands/options';
import { print } from './terminal';

const BAR_WIDTH = 24;

/** A bar with the time left on a terminal, and a plain line for each student elsewhere. */
export function progressPrinter(say: Say): (progress: Progress) => void {
  if (!process.stdout.isTTY) {
    return ({ done, total, student: { name, score, maxScore } }) => {
      const mark = score === null ? '?' : say('terminal.mark', { score, maxScore });
      print(`[${done}/${total}] ${inertLine(name)}: ${mark}`);
    };
  }
  const times = [performance.now()];
  return ({ done, total }) => {
    times.push(performance.now());
    // The first students pay for the keys, or come from the cache, so the later half sets the pace.
    const from = done >> 1;
    const left = Math.ceil((((times[done] - times[from]) / (done - from)) * (total - done)) / 1000);
    const filled = Math.round((BAR_WIDTH * done) / total);
    const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
    const time = say('terminal.timeLeft', { minutes: Math.floor(left / 60), seconds: left % 60 });
    process.stdout.write(`\r\x1b[K${done < total ? `${bar} ${done}/${total}  ${time}` : ''}`);
  };
}
