export { propose, sample } from '../solution';

export function bound(): number {
  return Math.PI / 4;
}
