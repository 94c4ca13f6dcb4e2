import { uniforms } from '../../../../grader/core/repair/edits/families/uniforms';
import { testEdits } from '../support';

testEdits(uniforms, [
  ['const u = rng(); return a * u + b * u;', 'const u = rng(); return a * u + b * rng();'],
  ['const u = rng(); return a * u + b * rng();', 'const u = rng(); return a * u + b * u;'],
]);
