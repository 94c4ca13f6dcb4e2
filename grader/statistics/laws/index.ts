/** `montegrade/laws`: what an exercise's law.ts builds its exact law from. */
export { beta } from './beta';
export { binomial } from './binomial';
export { uniformBox } from './box';
export { cauchy } from './cauchy';
export { continuous, type ContinuousLaw } from './continuous';
export { constant, discrete, integers } from './discrete';
export { exponential } from './exponential';
export { gaussianVector } from './gaussian-vector';
export { geometric } from './geometric';
export { laplace } from './laplace';
export { type Atom, type Law, ROUNDING, type ScalarLaw, type VectorLaw } from './law';
export { mixture } from './mixture';
export { normal, truncatedNormal } from './normal';
export { poisson } from './poisson';
export { uniformSimplex } from './simplex';
export { uniform } from './uniform';
export { unnormalised } from './unnormalised';
