// Measures how often the comparison of answers flags independent work, and misses a disguised copy.
// Further folders of answers may be given, each laid out as tests/answers/labelled is.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { groupBy } from '../grader/core/common/group-by';
import type { Copy, Evidence, Results } from '../grader/core/common/results';
import { handle } from '../grader/core/compile-requests';
import type { Work } from '../grader/core/grading/work';
import type { CompileService } from '../grader/core/host';
import { streamOf } from '../grader/core/sandbox/stream';
import { findCopies } from '../grader/node/classroom/copies/copies';
import { evidenceCollector } from '../grader/node/classroom/copies/evidence';
import { Catalogue } from '../grader/node/course/catalogue';
import { Store } from '../grader/node/host/cache';
import { packageRoot } from '../grader/node/host/files';
import { filesUnder } from '../grader/node/host/folders';
import { DISGUISES } from './disguises';

const CLASSES = 200;
const STUDENTS = 6;
const EXERCISES = 4;

const catalogue = new Catalogue();
const compiler = { compile: async (request) => handle(request, '') } as CompileService;

interface Answer {
  id: string;
  text: string;
}

function independentAnswers(): Map<string, Answer[]> {
  const own = ['correct', 'labelled'].map((name) => join(packageRoot, 'tests', 'answers', name));
  const answers = [...own, ...process.argv.slice(2)].flatMap((folder) =>
    filesUnder(folder).flatMap((path) => {
      const id = [basename(path, '.ts'), basename(dirname(path))].find((one) =>
        catalogue.ids.includes(one),
      );
      return id && path.endsWith('.ts')
        ? [{ id, text: readFileSync(join(folder, path), 'utf8') }]
        : [];
    }),
  );
  return groupBy(answers, ({ id }) => id);
}

const known = new Map<string, Evidence>();
const collectors = new Map(
  catalogue.ids.map((id) => [
    id,
    evidenceCollector([catalogue.load(id)], { compiler, cache: new Store(), version: '' }),
  ]),
);

async function evidenceOf({ id, text }: Answer): Promise<Evidence> {
  const path = `${id}.ts`;
  const work = { files: [{ path, stem: id, text }], answers: { [id]: { path } } } as Work;
  const result = { id, file: path } as Results['students'][0]['exercises'][0];
  if (!known.has(id + text))
    known.set(id + text, (await collectors.get(id)!.ofAnswers([result], work)).get(id)!);
  return known.get(id + text)!;
}

const solutions = new Map<string, Evidence | undefined>();

/** Each student is a list of answers, and their id is their index. */
async function copiesIn(work: Answer[][]): Promise<Copy[]> {
  const students = [];
  for (const [index, answers] of work.entries()) {
    const exercises = [];
    for (const answer of answers)
      exercises.push({ id: answer.id, evidence: await evidenceOf(answer) });
    students.push({ id: String(index), exercises });
  }
  const exercises = work[0].map(({ id }) => ({ id, solution: solutions.get(id) }));
  return findCopies({ exercises, students } as Results);
}

const rate = (count: number, total: number): string =>
  `${count} of ${total} (${((100 * count) / total).toFixed(1)}%)`;

async function main(): Promise<void> {
  const byExercise = independentAnswers();
  for (const [id, one] of collectors) solutions.set(id, (await one.ofSolutions()).get(id));

  let [flagged, total] = [0, 0];
  for (const answers of byExercise.values()) {
    const copies = await copiesIn(answers.map((one) => [one]));
    flagged += new Set(copies.flatMap(({ students }) => students)).size;
    total += answers.length;
  }
  console.log(`Independent answers flagged, one exercise at a time: ${rate(flagged, total)}`);

  const pools = [...byExercise.values()].filter((answers) => answers.length >= STUDENTS);
  const shuffled = <T>(items: T[], ...seed: (string | number)[]): T[] =>
    items
      .map((item, at) => ({ item, rank: streamOf('copies', ...seed, at)[0] }))
      .sort((left, right) => left.rank - right.rank)
      .map(({ item }) => item);
  const classes = Array.from({ length: CLASSES }, (_, turn) => {
    const chosen = shuffled(pools, turn)
      .slice(0, EXERCISES)
      .map((pool) => shuffled(pool, turn, pool[0].id));
    return Array.from({ length: STUDENTS }, (_, student) => chosen.map((pool) => pool[student]));
  });
  flagged = 0;
  for (const work of classes)
    flagged += new Set((await copiesIn(work)).flatMap(({ students }) => students)).size;
  console.log(
    `Independent students flagged, over ${EXERCISES} exercises: ${rate(flagged, CLASSES * STUDENTS)}`,
  );

  for (const [name, disguise] of Object.entries(DISGUISES)) {
    const missed = { all: 0, one: 0, solution: 0 };
    for (const work of classes) {
      const isFound = async (source: Answer[]): Promise<boolean> => {
        const copy = source.map(({ id, text }) => ({ id, text: disguise(text) }));
        return (await copiesIn([...work, copy])).some(({ students }) =>
          students.includes(String(STUDENTS)),
        );
      };
      if (!(await isFound(work[0]))) missed.all++;
      if (!(await isFound(work[0].slice(0, 1)))) missed.one++;
      if (!(await isFound(work[0].map(({ id }) => ({ id, text: solutions.get(id)!.code.text })))))
        missed.solution++;
    }
    const [all, one, solution] = Object.values(missed).map((count) => rate(count, CLASSES));
    console.log(
      `Missed, ${name}: a whole homework ${all}; one answer ${one}; the solutions ${solution}`,
    );
  }
}

void main();
