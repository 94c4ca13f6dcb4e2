import { groupBy } from '../../../core/common/group-by';
import type {
  Copy,
  CopyMatch,
  Evidence,
  Results,
  StudentResult,
} from '../../../core/common/results';
import { type Fingerprint, kindOf, unpacked } from './fingerprints';

// Evidence is counted in k-grams of code that only two answers hold. `npm run bench:copies` gives
// the error rates of these figures.

// Two people's names agree less often than their code does, and their own words far less often.
const LINE_WEIGHT = 7;
const COMMENT_WEIGHT = 6;
// Independent answers to one statement share up to about three quarters of their k-grams, and a
// copy nearly all. So code counts for nothing below this share of the shorter answer, and then by the square.
const LEAST_OVERLAP = 0.6;
// What any two short answers may share, such as the one line of an inversion.
const USUAL_EVIDENCE = 10;
// With the usual, a dozen lines that are the same but for their names, or half as many with a comment.
const FLAGGED_EVIDENCE = 75;
// Code that more students than this share came from the lecture. It also bounds the work.
const MOST_SHARERS = 40;

// Stands for the reference solution among the students' indices.
const SOLUTION = -1;

interface Answer {
  author: number;
  fingerprints: Fingerprint[];
  hashes: Set<number>;
}

interface Likeness {
  exercise: string;
  left: Answer;
  right: Answer;
  /** Beyond the usual. */
  evidence: number;
}

/** The answers that are much like the reference solution, or much like each other. */
export function findCopies({
  exercises,
  students,
}: Pick<Results, 'exercises' | 'students'>): Copy[] {
  const ids = new Set(students.map(({ id }) => id));
  // The members of a group have one submission between them.
  const isAuthor = ({ id, groupId = id }: StudentResult): boolean =>
    groupId === id || !ids.has(groupId);
  const bySubmission = groupBy(students.filter(isAuthor), ({ id, groupId }) => groupId ?? id);
  const authors = [...bySubmission.values()];
  const likenesses = exercises.flatMap(({ id, solution }) => {
    const answers = authors.flatMap(([student], author) =>
      answerOf(author, student.exercises.find((one) => one.id === id)?.evidence),
    );
    return likenessesAmong(id, answers, answerOf(SOLUTION, solution)[0]);
  });
  const pairs = groupBy(likenesses, ({ left, right }) => `${left.author} ${right.author}`);
  const flagged = [...pairs.values()]
    .filter((alike) => alike.reduce((sum, { evidence }) => sum + evidence, 0) >= FLAGGED_EVIDENCE)
    .flat();
  const byExercise = groupBy(flagged, ({ exercise }) => exercise);
  return exercises.flatMap(({ id }) => copiesOf(id, byExercise.get(id) ?? [], authors));
}

function answerOf(author: number, evidence?: Evidence): Answer[] {
  const fingerprints = unpacked(evidence?.fingerprints);
  const hashes = new Set(fingerprints.map(({ hash }) => hash));
  return hashes.size > 0 ? [{ author, fingerprints, hashes }] : [];
}

/** Compares each answer with those after it, and with the solution, through an index of hashes. */
function likenessesAmong(exercise: string, answers: Answer[], solution?: Answer): Likeness[] {
  const holders = new Map<number, number[]>();
  answers.forEach(({ hashes }, at) => {
    for (const hash of hashes) {
      if (!holders.has(hash)) holders.set(hash, []);
      holders.get(hash)!.push(at);
    }
  });
  // 1 if no third answer has the fingerprint. It falls slowly, above all for names and words, so that
  // a ring of copies is still found.
  const rarityOf = (hash: number, thirds: number): number =>
    (1 + Math.max(0, thirds)) ** (kindOf(hash) === 'code' ? -0.5 : -0.25);
  const all = solution ? [...answers, solution] : answers;
  /** The sum of the rarities of each answer's code, with one or two of its holders left out. */
  const sizesWithout = (count: number): number[] =>
    all.map(({ hashes }) =>
      [...hashes]
        .filter((hash) => kindOf(hash) === 'code')
        .reduce((sum, hash) => sum + rarityOf(hash, (holders.get(hash)?.length ?? 0) - count), 0),
    );
  const [againstSolution, againstAnswer] = [sizesWithout(1), sizesWithout(2)];
  return answers.flatMap((left, at) => {
    const sums = (): Float32Array => new Float32Array(all.length);
    const shared = { code: sums(), line: sums(), comment: sums() };
    for (const hash of left.hashes) {
      const sharers = holders.get(hash)!;
      const sum = shared[kindOf(hash)];
      if (solution?.hashes.has(hash)) sum[answers.length] += rarityOf(hash, sharers.length - 1);
      if (sharers.length > MOST_SHARERS) continue;
      const rarity = rarityOf(hash, sharers.length - 2);
      for (const other of sharers) if (other > at) sum[other] += rarity;
    }
    const found: Likeness[] = [];
    shared.code.forEach((code, other) => {
      const sizes = all[other] === solution ? againstSolution : againstAnswer;
      const overlap = code / Math.min(sizes[at], sizes[other]);
      if (!(overlap > LEAST_OVERLAP)) return;
      const closeness = ((overlap - LEAST_OVERLAP) / (1 - LEAST_OVERLAP)) ** 2;
      const inCode = closeness * (code + LINE_WEIGHT * shared.line[other]);
      const evidence = inCode + COMMENT_WEIGHT * shared.comment[other] - USUAL_EVIDENCE;
      if (evidence > 0) found.push({ exercise, left, right: all[other], evidence });
    });
    return found;
  });
}

/** One copy for the solution, and one for each set of other answers that likenesses link. */
function copiesOf(exercise: string, likenesses: Likeness[], authors: StudentResult[][]): Copy[] {
  const fromSolution = likenesses.filter(({ right }) => right.author === SOLUTION);
  const closest = new Map(fromSolution.map(({ left, right }) => [left, right]));
  const shared = likenesses
    .filter(
      ({ left, right }) => right.author !== SOLUTION && !(closest.has(left) && closest.has(right)),
    )
    .sort((one, other) => other.evidence - one.evidence);
  const sets = new Map<Answer, Map<Answer, Answer>>();
  for (const { left, right } of shared) {
    const set = sets.get(left) ?? new Map([[left, right]]);
    if (set === sets.get(right)) continue;
    for (const [answer, match] of sets.get(right) ?? [[right, left]]) set.set(answer, match);
    for (const answer of set.keys()) sets.set(answer, set);
  }
  const copyOf = (kind: Copy['kind'], set: Map<Answer, Answer>): Copy => {
    const named = [...set]
      .sort(([one], [other]) => one.author - other.author)
      .flatMap(([answer, match]) =>
        authors[answer.author].map(({ id }) => ({ id, answer, match })),
      );
    const matches = named.map(({ answer, match }): CopyMatch => ({
      other: authors[match.author]?.[0].id,
      lines: sharedLines(answer, match),
      otherLines: sharedLines(match, answer),
    }));
    return { exercise, kind, students: named.map(({ id }) => id), matches };
  };
  return [
    ...(closest.size > 0 ? [copyOf('solution', closest)] : []),
    ...[...new Set(sets.values())].map((set) => copyOf('shared', set)),
  ];
}

function sharedLines({ fingerprints }: Answer, other: Answer): number[] {
  const lines = fingerprints.filter(({ hash, line }) => line > 0 && other.hashes.has(hash));
  return [...new Set(lines.map(({ line }) => line))].sort((left, right) => left - right);
}
