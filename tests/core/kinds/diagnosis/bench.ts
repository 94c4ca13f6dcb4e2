import { MATH_LIBRARY } from '../../../../grader/core/compiler/program';
import { requestBuild } from '../../../../grader/core/compiler/request-build';
import { diagnose, findCauses, wordCauses } from '../../../../grader/core/grading/diagnose';
import { kindOf } from '../../../../grader/core/kinds/list';
import { Sandbox } from '../../../../grader/core/sandbox/sandbox';
import { behaviourOf } from '../../../../grader/core/verdict/known-mistakes';
import { examine } from '../../../../grader/core/verdict/run-cases';
import { buildKey, COURSE_LIMITS } from '../../../../grader/node/course/build-key';
import { Catalogue } from '../../../../grader/node/course/catalogue';
import { CourseCode } from '../../../../grader/node/course/course-code';
import { Compiler } from '../../../../grader/node/host/compiler-process';
import { withinCpuLimit } from '../../../../grader/node/host/cpu-limit';
import { connectUnder } from '../../../../grader/node/host/sandbox/child-connection';
import { processIsolation } from '../../../../grader/node/host/sandbox/isolation';
import { createWording } from '../../../../grader/node/host/wording';

/** `MONTEGRADE_TEST_ALL=1` widens these tests from a slice to every exercise and answer. */
export const isFullRun = process.env.MONTEGRADE_TEST_ALL === '1';
export const catalogue = new Catalogue();

const compiler = new Compiler();
const sandbox = new Sandbox(connectUnder(processIsolation), COURSE_LIMITS);
const wordings = { en: createWording('en'), fr: createWording('fr') };

afterAll(() => Promise.all([compiler.close(), sandbox.close()]));

/** Examines and diagnoses answers to one exercise, without the command around it. */
export async function benchFor(id, { withHidden = false, exercise = catalogue.load(id) } = {}) {
  const key = await buildKey({ exercise, withHidden, depth: 1 }, compiler, sandbox);
  const { manifest } = exercise;
  const code = new CourseCode(exercise, compiler);

  async function run(program, seed) {
    const conditions = { seed, thorough: false, revealHiddenCases: false, say: wordings.en };
    return (await examine(program, exercise, key, sandbox, conditions)).observations;
  }
  const observeMistake = async (name, seed) => run(await code.answer(`mistakes/${name}`), seed);

  return {
    key,
    observeMistake,
    async observe(text) {
      const built = await requestBuild(compiler, {
        files: [{ path: `${id}.ts`, stem: id, language: 'ts', text }],
        libraries: [MATH_LIBRARY],
        countsProposals: kindOf(manifest).calling.countsProposals,
      });
      return run(built.value, 'answers');
    },
    /** As a handout holds them: through JSON. */
    async knownMistakes(names = Object.keys(exercise.hints)) {
      const mistakes = [];
      for (const name of names) {
        const behaviour = behaviourOf(await observeMistake(name, 'library'), manifest);
        mistakes.push({ name, hint: exercise.hints[name], behaviour });
      }
      return JSON.parse(JSON.stringify(mistakes));
    },
    diagnose: (observations, mistakes = [], language = 'en') =>
      diagnose(
        wordCauses(findCauses(observations, manifest, { ...key, withinCpuLimit }), {
          manifest,
          mistakes,
          say: wordings[language],
        }),
      ),
  };
}

export const idsOf = (diagnosis) => diagnosis.map(({ id }) => id);
