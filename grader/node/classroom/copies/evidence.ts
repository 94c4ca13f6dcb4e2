import { join } from 'node:path';
import { digestOf } from '../../../core/common/digest';
import { orNothing } from '../../../core/common/errors';
import type { Exercise } from '../../../core/common/exercise';
import { languages } from '../../../core/common/language';
import { once } from '../../../core/common/once';
import type { Evidence, ExerciseResult } from '../../../core/common/results';
import type { SourceFile } from '../../../core/common/source-file';
import { visible } from '../../../core/common/text';
import { withImports } from '../../../core/compiler/resolve-import';
import type { Work } from '../../../core/grading/work';
import type { CompileService, ResultCache } from '../../../core/host';
import { readTextFile } from '../../host/decode-text';
import { fingerprintsOf, kindOf, packed, unpacked } from './fingerprints';

// Several times a usual answer. It bounds what a large class keeps in memory.
const MOST_CHARACTERS = 6000;
const MOST_FILES = 3;
const MOST_OTHER_FILES = 10;
// A textbook loop, such as Knuth's for the Poisson law, has fewer.
const LEAST_K_GRAMS = 50;

type Code = Pick<SourceFile, 'path' | 'text'>;

/** An answer to one exercise: the file to show, then the others that it is made of. */
interface Answer {
  id: string;
  files: Code[];
}

export interface EvidenceCollector {
  /** For each result that has a file. */
  ofAnswers(results: ExerciseResult[], work: Work): Promise<Map<string, Evidence>>;
  /** For each exercise that has a reference solution. */
  ofSolutions(): Promise<Map<string, Evidence>>;
}

/** Gives what the review shows of answers, and their fingerprints. `version` is the grader's. */
export function evidenceCollector(
  exercises: Exercise[],
  { compiler, cache, version }: { compiler: CompileService; cache: ResultCache; version: string },
): EvidenceCollector {
  const fileIn = (folder: string | undefined, path: string): Code[] => {
    const text = folder && orNothing(() => readTextFile(join(folder, path)));
    return text ? [{ path, text }] : [];
  };
  /** What everyone was given: the starter, and the statement, which may be pasted into a comment. */
  const starters = once(() => {
    const textsOf = ({ folder }: Exercise): string => {
      const [starter] = fileIn(folder, 'starter.ts');
      const names = ['statement.md', ...languages.map((one) => `statement.${one}.md`)];
      const statements = names.flatMap((name) => fileIn(folder, name));
      return [starter?.text, ...statements.map(({ text }) => text.replace(/^/gm, '// '))].join(
        '\n',
      );
    };
    return new Map(exercises.map((exercise) => [exercise.id, textsOf(exercise)]));
  });
  const given = once(async () => {
    const tokens = await compiler.compile({ kind: 'tokens', texts: [...starters().values()] });
    const hashes = (at: number): number[] =>
      fingerprintsOf(tokens?.[at] ?? []).map(({ hash }) => hash);
    return new Map(exercises.map(({ id }, at) => [id, new Set(hashes(at))]));
  });

  /** One request serves all of a student's answers. */
  async function fingerprints(answers: Answer[]): Promise<string[]> {
    const texts = answers.flatMap(({ files }) =>
      files.map(({ text }) => text.slice(0, MOST_CHARACTERS)),
    );
    const digest = digestOf(
      version,
      texts,
      answers.map(({ id, files }) => [starters().get(id), files.length]),
    );
    const known = answers.length === 0 ? [] : cache.read<string[]>(digest);
    if (known) return known;
    const [inStarters, tokens = []] = await Promise.all([
      given(),
      compiler.compile({ kind: 'tokens', texts }),
    ]);
    const found = answers.map(({ id, files }) => {
      const [shown = [], ...others] = tokens.splice(0, files.length);
      const all = fingerprintsOf([...shown, ...others.flat().map((one) => ({ ...one, line: 0 }))]);
      return packed(all.filter(({ hash }) => !inStarters.get(id)!.has(hash)));
    });
    return cache.write(digest, found);
  }

  async function evidenceOf(answers: Answer[]): Promise<Map<string, Evidence>> {
    // A fault of the compiler is told by the grading, and should cost no more than the comparison.
    const found = await fingerprints(answers).catch(() => []);
    return new Map(
      answers.map(({ id, files }, at) => [
        id,
        { code: excerptOf(files[0]), fingerprints: found[at] },
      ]),
    );
  }

  const ofSolutions = once(() =>
    evidenceOf(
      exercises
        .map(({ id, referenceFolder }) => ({ id, files: fileIn(referenceFolder, 'solution.ts') }))
        .filter(({ files }) => files.length > 0),
    ),
  );

  return {
    async ofAnswers(results, work) {
      const answers = results.flatMap(({ id, file, slip }): Answer[] => {
        const answer = work.files.find(({ path }) => path === file);
        if (!answer) return [];
        const files = withImports(work.files, answer);
        const shown = files.find(({ path }) => path === slip?.file) ?? answer;
        return [{ id, files: [...new Set([shown, ...files])].slice(0, MOST_FILES) }];
      });
      const evidence = await evidenceOf(answers);
      for (const [id, one] of evidence) {
        one.otherFiles = work.answers[id].otherFiles?.slice(0, MOST_OTHER_FILES);
        const digest = codeDigestOf(one);
        if (!digest) continue;
        if (results.find((result) => result.id === id)!.status !== 'pass') one.tokenDigest = digest;
        else if (digest === codeDigestOf((await ofSolutions()).get(id))) one.isSolution = true;
      }
      return evidence;
    },
    ofSolutions,
  };
}

/** Equal for answers that differ only by names and comments. Short ones have none. */
function codeDigestOf(evidence?: Evidence): string | undefined {
  const hashes = unpacked(evidence?.fingerprints).flatMap(({ hash }) =>
    kindOf(hash) === 'code' ? [hash] : [],
  );
  return hashes.length >= LEAST_K_GRAMS ? digestOf(hashes).slice(0, 20) : undefined;
}

function excerptOf({ path, text }: Code): Evidence['code'] {
  const whole = text.trimEnd();
  const kept = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
  return { path, text: visible(kept) };
}
