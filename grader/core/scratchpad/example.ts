import { type Exercise, functionNamedBy, type Params } from '../common/exercise';
import type { Say } from '../common/wording';
import { dryRunOf } from '../grading/exam-feedback';
import { lawsOf } from '../kinds/case-laws';
import type { Key } from '../kinds/key';
import type { Task } from '../sandbox/task';
import { isScalarLaw } from '../statistics/laws/law';

// A longer list of parameters would bury the experiment.
const LONGEST_LITERAL = 70;

/** A scratchpad that works as soon as the answer does. Its plots suit what the answer returns. */
export function exampleScript(exercise: Exercise, key: Key, say: Say): string {
  const [entry] = exercise.cases;
  const [task] = dryRunOf(exercise, key);
  const { law } = lawsOf(key, entry);
  const scalar = law && isScalarLaw(law) ? law : undefined;
  const literal = literalOf(entry.params);
  const isLiteral =
    literal.length <= LONGEST_LITERAL && !Object.values(entry.params).some(functionNamedBy);
  const script = say(`scratchpad.example.${task.loop}`, {
    ...task,
    ...startOf(task),
    id: exercise.id,
    params: isLiteral ? literal : 'cases[0]',
    usesCases: !isLiteral,
    // A sampler with no parameters is declared with `rng` alone.
    takesParams: literal !== '{}',
    isDiscrete: !!scalar?.atoms && !scalar.density,
    isMixed: !!scalar?.atoms && !!scalar.density,
    isPlane: 'dimension' in task && task.dimension > 1,
    n: entry.n ?? exercise.manifest.n ?? ('n' in task ? task.n : undefined),
  });
  return `${script.trimEnd()}\n`;
}

/** For a Markov chain: a state that the target allows. */
function startOf(task: Task): { start?: string } {
  if (task.loop !== 'chains') return {};
  const state = task.starts.slice(0, task.dimension).map((value) => Number(value.toPrecision(3)));
  return { start: literalOf(task.vector ? state : state[0]) };
}

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value as Params).map(
    ([name, part]) => `${name}: ${literalOf(part)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}
