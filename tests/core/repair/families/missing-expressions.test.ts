import { missingExpressions } from '../../../../grader/core/repair/edits/families/missing-expressions';
import { testEdits } from '../support';

testEdits(missingExpressions, [["const g = Math.max(Math.exp(a * rng()) - b, 0); return g + 1;", "const g = Math.exp(-a * b) * Math.max(Math.exp(a * rng()) - b, 0); return g + 1;"], ["const y = b * rng(); const r = f(y) / f(b); return rng() < r ? y : b;", "const y = b * rng(); const r = f(y) / f(b) * y / b; return rng() < r ? y : b;"]]);
