import { classCount, coarseClasses } from '../pooling';
import { gridSize } from './count';
import { coordinatePairs, type Grid } from './target';

// 100,000 draws then leave about 200 in each cell of the full grid.
const FULL_GRID_CELLS = 512;

/** Each pair of coordinates, then all of them at once, which sees what no pair does. */
export function jointGrids(coordinateWeights: ArrayLike<number>[]): Grid[] {
  const dimension = coordinateWeights.length;
  const gridOf = (views: number[], classes: number): Grid => ({
    views,
    classes: views.map((view) => coarseClasses(coordinateWeights[view], classes)),
  });
  const all = coordinateWeights.map((_, view) => view);
  const perSide = dimension === 2 ? 16 : Math.floor(FULL_GRID_CELLS ** (1 / dimension) + 1e-9);
  const grids = coordinatePairs(dimension).map((pair) => gridOf(pair, 8));
  if (dimension > 1 && perSide > 1) grids.push(gridOf(all, perSide));
  return grids.filter(
    (grid) =>
      gridSize(grid) <= 8 * FULL_GRID_CELLS &&
      grid.classes.filter((classes) => classCount(classes) > 1).length > 1,
  );
}
