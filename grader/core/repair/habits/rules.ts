import { bareConditions, indentedBlocks } from './tokens/blocks';
import { unmatchedBraces } from './tokens/braces';
import { comments } from './tokens/comments';
import { foreignExpressions } from './tokens/expressions';
import { keywords } from './tokens/keywords';
import { libraries } from './tokens/libraries';
import { loopHeads } from './tokens/loops';
import { unmatchedParentheses } from './tokens/parentheses';
import { unsignedProducts } from './tokens/products';
import { signs } from './tokens/signs';
import type { TokenRule } from './tokens/tokens';
import { typedDeclarations } from './tokens/typed-declarations';
import { mixedIntegers } from './tree/big-integers';
import { undeclaredVariables, wrongDeclarations } from './tree/declarations';
import { missingExports } from './tree/exports';
import { misleadingLayout } from './tree/layout';
import { foreignLists } from './tree/lists';
import { foreignNames, uncalledFunctions } from './tree/names';
import { misreadOperators } from './tree/operators';
import { incompleteCalls, parameterNames, parametersOutOfReach } from './tree/parameters';
import { results } from './tree/results';
import { signatures } from './tree/signatures';
import type { TreeRule } from './tree/tree';
import { tuples } from './tree/tuples';

/** In the order of use. A rule is tried once all those before it find nothing more to mend. */
export const TOKEN_RULES: TokenRule[] = [
  comments,
  libraries,
  unmatchedParentheses,
  signs,
  keywords,
  loopHeads,
  typedDeclarations,
  foreignExpressions,
  bareConditions,
  indentedBlocks,
  unsignedProducts,
  unmatchedBraces,
];

/** These need a file that parses. */
export const TREE_RULES: TreeRule[] = [
  misleadingLayout,
  misreadOperators,
  tuples,
  foreignNames,
  undeclaredVariables,
  wrongDeclarations,
  missingExports,
  signatures,
  parameterNames,
  parametersOutOfReach,
  incompleteCalls,
  uncalledFunctions,
  foreignLists,
  mixedIntegers,
  results,
];
