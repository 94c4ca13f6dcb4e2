export { propose, sample } from '../solution';

export function bound(): number {
  return 1 / 6;
}
