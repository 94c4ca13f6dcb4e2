import type { Family } from '../syntax/code';
import { constants } from './families/constants';
import { controlFlow } from './families/control-flow';
import { extras } from './families/extras';
import { forgottenStatements } from './families/forgotten-statements';
import { indicesFromOne } from './families/indices-from-one';
import { listHabits } from './families/list-habits';
import { misplacedStatements } from './families/misplaced-statements';
import { missingExpressions } from './families/missing-expressions';
import { missingOperations } from './families/missing-operations';
import { missingTerms } from './families/missing-terms';
import { names } from './families/names';
import { operators } from './families/operators';
import { overwrittenValues } from './families/overwritten-values';
import { parentheses } from './families/parentheses';
import { skippedSteps } from './families/skipped-steps';
import { uniforms } from './families/uniforms';
import { unsortedLists } from './families/unsorted-lists';
import { variableHabits } from './families/variable-habits';

/** Every family of edits. Of two that make the same edit at the same cost, the first names it. */
export const FAMILIES: Family[] = [
  listHabits,
  variableHabits,
  indicesFromOne,
  operators,
  constants,
  names,
  extras,
  parentheses,
  skippedSteps,
  missingOperations,
  missingTerms,
  missingExpressions,
  unsortedLists,
  misplacedStatements,
  controlFlow,
  forgottenStatements,
  overwrittenValues,
  uniforms,
];
