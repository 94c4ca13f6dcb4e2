import type { ExerciseResult, Marking, Note, Results } from '../../core/common/results';
import { inertLine } from '../../core/common/text';
import type { Say } from '../../core/common/wording';
import type { GradingListener } from '../../core/grading/grade-answer';
import { evidenceLines, outputText, totalText } from '../../core/report/feedback';
import { isClear, signs } from '../../core/report/verdict';
import { SpareSandbox } from '../../core/sandbox/sandbox';
import type { Mark } from '../../core/verdict/score';
import { type CheckReport, checkWith } from '../commands/check';
import { type CheckOptions, DEFAULT_OUT } from '../commands/options';
import { type ExportFlags, prepareExports } from '../output/ci/exporters';
import { RUN_FLAGS } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { colours, paragraph, placedIn, print, printError, shortPath } from './terminal';
import { watchWork } from './watch';

export const checkCommand: Subcommand<CheckOptions & ExportFlags & { watch?: boolean }> = {
  name: 'check',
  operand: '[folder-or-file]',
  flags: [...RUN_FLAGS, 'marking', 'out', 'templates', 'junit', 'watch'],
  async run([path = '.'], flags, { say, compiler }) {
    const publish = prepareExports(flags, print);
    const spare = flags.watch ? new SpareSandbox() : undefined;
    async function checkOnce(): Promise<number> {
      const report = await checkWith(
        compiler,
        path,
        { ...flags, onFault: printError, onWait: () => printError(say('files.waiting')) },
        { listen: (start) => exercisePrinter(start, say), spare },
      );
      print(describeCheck(report, say));
      publish({ ...report, say });
      spare?.prepare();
      return statusOf(report.results);
    }
    return flags.watch ? watchWork(path, flags.out ?? DEFAULT_OUT, checkOnce, say) : checkOnce();
  },
};

function statusOf({ students: [{ exercises }] }: Results): number {
  if (exercises.some(({ score }) => score === null)) return EXIT.fault;
  return exercises.every(isClear) ? EXIT.done : EXIT.notPassed;
}

/** Prints each exercise's verdict as soon as it is known, then what is wrong and the evidence. */
function exercisePrinter(
  { ids, base, marking }: { ids: string[]; base: string; marking?: Marking },
  say: Say,
): GradingListener {
  const width = Math.max(...ids.map((id) => id.length));
  let announced: string | undefined;
  // A partial mark waits for the search, so it has a line of its own.
  const isMarkLater = ({ status }: Mark): boolean =>
    marking === 'partial' && status !== 'pass' && status !== 'missing';
  function onVerdict(verdict: Mark & { id: string }): void {
    if (announced !== verdict.id)
      print(
        verdictLine({ ...verdict, score: isMarkLater(verdict) ? null : verdict.score }, width, say),
      );
    announced = verdict.id;
  }
  return {
    onVerdict,
    onResult(result) {
      onVerdict(result);
      detailLines(result, base, say).forEach((line) => print(line));
      if (!isMarkLater(result) || result.score === null) return;
      print(
        paragraph(say('slips.mark', { ...result, message: result.credit?.message }).trimEnd(), 4),
      );
    },
  };
}

/** What `check` prints after the exercises. */
function describeCheck(report: CheckReport, say: Say): string {
  const { results, page, base, isolation, bubblewrapFailure: failure, kept } = report;
  const [student] = results.students;
  return [
    ...student.notes.map((note) => noteLine(note, base, 0, say)),
    '',
    colours.bold(totalText(student, say)),
    colours.dim(say('terminal.conditions', { seed: inertLine(results.seed), isolation })),
    ...(failure ? [colours.dim(say('terminal.bubblewrapFailed', { failure }))] : []),
    ...(kept ? [say('files.kept', { path: shortPath(kept) })] : []),
    say('terminal.page', { path: shortPath(page) }),
  ].join('\n');
}

function verdictLine(
  { id, status, score, maxScore }: Mark & { id: string },
  width: number,
  say: Say,
): string {
  const paint = isClear({ status })
    ? colours.green
    : status === 'missing'
      ? colours.yellow
      : colours.red;
  const sign = isClear({ status }) || status === 'missing' ? signs[status] : '✗';
  const mark = score === null || maxScore === 0 ? '' : say('terminal.mark', { score, maxScore });
  return `${paint(sign)} ${colours.bold(id.padEnd(width))}  ${paint(say(`results.status.${status}`))}  ${mark}`.trimEnd();
}

/** The diagnosis, the first failed checks, notes and console output, indented under the verdict. */
export function detailLines(exercise: ExerciseResult, base: string, say: Say): string[] {
  const { diagnosis, notes, output, file } = exercise;
  return [
    ...diagnosis.map((one) => paragraph(placedIn(base, { file, ...one }), 4)),
    ...evidenceLines(exercise, say).map((line) => colours.dim(paragraph(line, 4))),
    ...(exercise.goal?.isMet ? [paragraph(exercise.goal.message, 4)] : []),
    ...notes.map((note) => noteLine(note, base, 4, say)),
    ...(output ? [paragraph(outputText(output, say), 4)] : []),
  ];
}

function noteLine(note: Note, base: string, indent: number, say: Say): string {
  return colours.cyan(paragraph(say('terminal.note', { text: placedIn(base, note) }), indent));
}
