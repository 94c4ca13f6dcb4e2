export function ksDistance(values: number[]): number {
  throw new Error('TODO');
}
