import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import type { Results, StudentResult } from '../../../core/common/results';
import { type Reporter, reporterOf, type StudentPageInput } from '../../../core/report/reporter';
import { type PackedPages, packPage } from '../../classroom/lms/moodle/feedback';
import { choicesIn } from '../../classroom/overrides/list-students';
import { loadTemplates } from '../../host/templates';
import { publishClass } from '../../output/class-files';
import {
  forOwnPage,
  type GradedWork,
  markStudent,
  pageKeyOf,
  type Who,
} from '../../output/mark-student';
import { type OutputFolder, Overtaken } from '../../output/output-folder';
import { studentLine } from '../../output/results-file';
import { grade } from '../grade';
import { type Decided, LastRun } from './last-run';

type KeptWork = GradedWork & Pick<StudentPageInput, 'sections'>;

// A student's work and sections take about a megabyte. Keeping them halves the time of a decision
// that changes every page.
const MOST_KEPT = 150;

/** Brings an output folder's pages and sheets up to date with the overrides, as `grade` would write them. */
export class Publisher {
  private run?: LastRun;
  private reporter?: Reporter;
  /** Each student's line of results.json, by page, with the key that it was made under. */
  private readonly lines = new Map<string, { key: string; line: string }>();
  /** By student id. */
  private readonly works = new Map<string, KeptWork>();
  private readonly packedPages: PackedPages = new Map();

  constructor(private readonly output: OutputFolder) {}

  /** Only the pages that change are made again. The first call also prepares the next ones. */
  async update(): Promise<void> {
    const run = this.lastRun();
    const overridesDigest = run.overridesDigest();
    const { rows, notes } = run.readRows();
    const decided = run.decide(rows);
    if (choicesIn(decided.all) !== run.graded.choices) return regrade(run);
    try {
      this.publish(run, decided, run.results(decided, notes), overridesDigest);
    } catch (error) {
      // A run of `grade` has just ended here, and the next update starts from it.
      const isOvertaken = this.output.lastGraded()?.state.folder !== run.id;
      if (!(error instanceof Overtaken) && !isOvertaken) throw error;
    } finally {
      this.output.discardDrafts();
    }
  }

  private lastRun(): LastRun {
    const run = LastRun.of(this.output, this.run);
    if (run === this.run) return run;
    const statements = new Map(run.graded.statements);
    const templates = (): ReturnType<typeof loadTemplates> => loadTemplates(run.templateFolder);
    this.reporter = reporterOf(run.say, { templates, statement: (id) => statements.get(id) });
    this.works.clear();
    this.lines.clear();
    this.packedPages.clear();
    return (this.run = run);
  }

  private workOf(run: LastRun, who: Who): KeptWork {
    const work = this.works.get(who.id) ?? run.folder.readWork(run.unmarkedOf(who).report);
    if (!this.works.has(who.id) && this.works.size < MOST_KEPT) {
      this.works.set(who.id, { ...work, sections: new Map() });
    }
    return this.works.get(who.id) ?? work;
  }

  private publish(run: LastRun, decided: Decided, results: Results, overridesDigest: string): void {
    const { output, lines, packedPages } = this;
    const { state, marks } = output.lastGraded()!;
    if (state.folder !== run.id) throw new Overtaken();
    const replays = run.graded.replays && new Map(run.graded.replays);
    const replay = replays && ((id: string): string => replays.get(id)!);
    const pageKeys: Record<string, string> = {};
    const unchanged: string[] = [];
    const update = (who: Who): void => {
      const { report } = who;
      const overrides = decided.applied.get(who.id) ?? [];
      const key = (pageKeys[report] = pageKeyOf(who, overrides));
      const page = join(output.path, report);
      const isCurrent = state.pageKeys?.[report] === key && existsSync(page);
      if (isCurrent) unchanged.push(report);
      if (isCurrent && lines.get(report)?.key === key) return;
      const work = this.workOf(run, who);
      const latePenalty = results.latePenalty ?? 0;
      const student = markStudent(who, work, { overrides, latePenalty, say: run.say });
      lines.set(report, { key, line: studentLine(student) });
      const render = (): Buffer =>
        Buffer.from(
          this.reporter!.studentPage({
            ...work,
            run: results,
            student: forOwnPage(student),
            replay,
          }),
        );
      // A page that is up to date is made all the same, if its sections can be kept for later.
      const content = isCurrent && !work.sections ? readFileSync(page) : render();
      if (!isCurrent) output.draft(report, content);
      if (who.feedbackFolder) packedPages.set(report, packPage(content, true));
    };
    decided.students.forEach(update);
    if (state.overridesDigest === overridesDigest && unchanged.length === decided.students.length)
      return;
    const digests = new Map(marks.students.flatMap(({ id, work }) => (work ? [[id, work]] : [])));
    const lineOf = ({ report }: StudentResult): string => lines.get(report)!.line;
    publishClass(output, results, {
      say: run.say,
      roster: run.graded.roster,
      templateFolder: run.templateFolder,
      source: marks.source === undefined ? undefined : { path: marks.source, digests },
      reused: { folder: run.folder, lineOf, packedPages },
      again: { from: state, unchanged },
      pageKeys,
      overridesDigest,
    });
  }
}

/** Another file has been chosen, and must be graded. Paths are relative to where `grade` was run. */
async function regrade({ graded: { command }, output, seed }: LastRun): Promise<void> {
  const cwd = command && resolve(output.path, command.cwd);
  if (!cwd || !existsSync(resolve(cwd, command.path))) throw new UsageError('review.needsGrading');
  process.chdir(cwd);
  await grade(command.path, { ...command.options, seed, out: output.path });
}
