import { type DiffLine, diffLinesOf, LANGUAGE_PREFIX, REPAIR_ID } from '../common/diff';
import type { Diagnosis, ExerciseResult, Place } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { visible } from '../common/text';
import type { Say } from '../common/wording';
import type { Picture } from '../kinds/shared/plots/picture';
import { commentLines, isFixed, overrideOf } from './decisions';
import { type Figure, figureOf } from './figure';
import { type Annotation, excerptOf, type Listing, listingOf } from './listing';
import type { Statement } from './statement';
import { type TestGroup, testGroupsOf } from './test-table';
import { formatMark, outcomeOf, type Verdict, verdictOf } from './verdict';

export interface ExerciseInput {
  result: ExerciseResult;
  title: string;
  statement?: Statement;
  files: SourceFile[];
  pictures: Picture[];
  replay?: string;
}

export interface Message {
  message: string;
  /** `file:line`, and the anchor of that line if it is shown. */
  place?: string;
  anchor?: string;
  /** For a fault of language: the message, with the code in it set apart. */
  parts?: { text: string; isCode: boolean }[];
  /** For a slip: its line in the code around it. */
  excerpt?: Listing;
}

/** What templates/partials/exercise.hbs shows. */
export interface ExerciseSection
  extends Verdict, Pick<ExerciseInput, 'title' | 'statement' | 'replay'> {
  id: string;
  passed: boolean;
  score: string;
  maxScore: string;
  override?: { computed: string; reason: string; adjust?: string };
  excused?: true;
  comments: string[];
  criteria: { label: string; passed: boolean; score: string; maxScore: string }[];
  diagnosis: Message[];
  /** The repair of a slip, if the assignment shows it. */
  diff?: DiffLine[];
  /** How the mark came about, and whether it is other than the sum of the criteria. */
  credit?: string;
  isAdjusted: boolean;
  /** For an open problem: by how much the goal is met. If it is missed, the diagnosis says so. */
  goal?: string;
  notes: Message[];
  /** Shown at once, and on request. */
  figures: Figure[];
  moreFigures: Figure[];
  /** Pictures that teach, whatever the verdict. */
  lesson: Figure[];
  /** The exercise failed, but not on anything that its pictures show. */
  faultUnseen: boolean;
  tests: TestGroup[];
  /** How many tests passed on every case, if they are to make way for a failure. */
  foldsPassedTests: number;
  testCount: { passed: number; total: number };
  listings: (Listing & { anchor: string })[];
  output?: string;
}

export const LEADING_PICTURES = 2;
export const LESSON = ['generatorHistogram', 'generatorLag'];
const MOST_FILES = 3;

export function exerciseSectionOf(input: ExerciseInput, say: Say): ExerciseSection {
  const { result, pictures } = input;
  const passed = outcomeOf(result) === 'pass';
  const isSet = result.excused || isFixed(result);
  const listings = listingsOf(input);
  const messageOf = ({ message, file = result.file, line }: Annotation & Place): Message => {
    const listing = listings.find(({ path }) => path === file);
    const shown = listing?.rows.some((row) => 'line' in row && row.line === line);
    const place = line && file ? `${file}:${line}` : undefined;
    return { message, place, anchor: shown ? `${listing?.anchor}:${line}` : undefined };
  };
  // The page never reads `slip.edits`, which are there for the instructor.
  const repair = result.diagnosis.find(({ id }) => id === REPAIR_ID);
  // The criteria are those of the code as it was handed in, and would deny what is said of it here.
  const isAboutOtherRun = result.diagnosis.some(({ id }) => id === 'mended' || id === 'slow');
  const tests = testGroupsOf(result.checks, say);
  const drawn = pictures.map((picture) => figureOf(picture, say));
  const figures = drawn.filter(({ kind }) => !LESSON.includes(kind));
  const faulty = pictures.some((picture) => picture.faulty);
  const leading = passed ? figures.length : faulty ? LEADING_PICTURES : 0;
  return {
    ...verdictOf(outcomeOf(result), say),
    id: result.id,
    title: input.title,
    passed,
    score: result.excused ? 'EX' : formatMark(result.score, say),
    maxScore: formatMark(result.maxScore, say),
    override: overrideOf(result, say),
    excused: result.excused,
    comments: commentLines(result, say),
    criteria: (isAboutOtherRun ? [] : result.criteria).map((criterion) => ({
      label: say(`results.criterion.${criterion.id}`),
      passed: criterion.passed,
      score: formatMark(criterion.score, say),
      maxScore: formatMark(criterion.maxScore, say),
    })),
    diagnosis: result.diagnosis
      .filter((one) => one !== repair)
      .map((one, at, all) => {
        // Messages about one line share the excerpt that follows the last of them.
        const next = all.at(at + 1);
        const isLast =
          !next || !isPointing(next) || next.line !== one.line || next.file !== one.file;
        const file = isLast && isPointing(one) && input.files.find(({ path }) => path === one.file);
        const parts = one.id.startsWith(LANGUAGE_PREFIX)
          ? one.message.split('`').map((text, at) => ({ text, isCode: at % 2 === 1 }))
          : undefined;
        return { ...messageOf(one), parts, excerpt: file ? excerptOf(file, one.line!) : undefined };
      }),
    diff: repair && diffLinesOf(repair.message),
    credit: isSet
      ? undefined
      : (result.credit?.message ??
        (result.maxScore > 0 && (isAboutOtherRun || result.status === 'fail')
          ? say(isAboutOtherRun ? 'slips.credit.asHandedIn' : 'slips.credit.criteria')
          : undefined)),
    isAdjusted: isSet || (result.credit?.rule ?? 'criteria') !== 'criteria',
    goal: result.goal?.isMet ? result.goal.message : undefined,
    notes: result.notes.map(messageOf),
    figures: figures.slice(0, leading),
    moreFigures: figures.slice(leading),
    lesson: drawn.filter(({ kind }) => LESSON.includes(kind)),
    faultUnseen: !passed && !faulty,
    tests,
    foldsPassedTests: passed ? 0 : tests.filter((test) => test.passed).length,
    testCount: {
      passed: result.checks.filter((check) => check.passed).length,
      total: result.checks.length,
    },
    listings,
    output: result.output && visible(result.output),
    statement: input.statement,
    replay: input.replay,
  };
}

/** Whether a message is shown with its line, which the whole listing then only marks. */
const isPointing = ({ id, line }: Diagnosis): boolean =>
  !!line && (id === 'slip' || id === 'slow' || id.startsWith(LANGUAGE_PREFIX));

/** The graded file, then any other that a message points to. */
function listingsOf({ result, files }: ExerciseInput): ExerciseSection['listings'] {
  const remarks: Annotation[] = [
    ...result.diagnosis.map((diagnosis) => ({
      ...diagnosis,
      message: isPointing(diagnosis) ? '' : diagnosis.message,
      fault: true,
    })),
    ...result.notes,
  ].filter((remark) => remark.line);
  const paths = new Set([result.file, ...remarks.map((remark) => remark.file)]);
  return [...paths]
    .flatMap((path) => files.filter((file) => file.path === path))
    .slice(0, MOST_FILES)
    .map((file, index) => {
      const own = remarks.filter((remark) => (remark.file ?? result.file) === file.path);
      return { ...listingOf(file, own), anchor: `${result.id}:${index + 1}` };
    });
}
