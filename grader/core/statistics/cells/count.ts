import type { Law, VectorLaw } from '../laws/law';
import { classCount } from '../pooling';
import { createLocator, type Locate } from './locate';
import { mapPoints, type Points, project } from './points';
import type { Counts, Frame, Grid, View } from './target';

const locators = new WeakMap<View, Locate>();

export function emptyCounts({ views, grids }: Frame): Counts {
  return {
    size: 0,
    views: views.map(({ edges }) => new Float64Array(edges.length + 1)),
    grids: grids.map((grid) => new Float64Array(gridSize(grid))),
  };
}

export function gridSize({ classes }: Grid): number {
  return classes.reduce((size, ofView) => size * classCount(ofView), 1);
}

/** Adds points to the counts, and gives each point's cell in each view. Cube axes need the law. */
export function countInto(counts: Counts, frame: Frame, points: Points, law?: Law): Uint16Array[] {
  const source =
    frame.views[0].axis.kind === 'cube'
      ? mapPoints(points, frame.views.length, (point) => (law as VectorLaw).toCube!(point))
      : points;
  return countCells(
    counts,
    frame,
    frame.views.map((view) => cellsOf(view, source)),
  );
}

export function addCounts(counts: Counts, added: Counts): void {
  counts.size += added.size;
  counts.views.forEach((ofView, index) => addEach(ofView, added.views[index]));
  counts.grids.forEach((ofGrid, index) => addEach(ofGrid, added.grids[index]));
}

function addEach(counts: Float64Array, added: Float64Array): void {
  for (let cell = 0; cell < added.length; cell++) counts[cell] += added[cell];
}

/** Like `countInto`, for points whose cells are known. */
export function countCells(counts: Counts, frame: Frame, cells: Uint16Array[]): Uint16Array[] {
  cells.forEach((ofView, index) => tally(counts.views[index], ofView));
  frame.grids.forEach((grid, index) => tally(counts.grids[index], gridCells(grid, cells)));
  counts.size += cells[0].length;
  return cells;
}

function cellsOf(view: View, points: Points): Uint16Array {
  const locate = locators.get(view) ?? createLocator(view.edges);
  locators.set(view, locate);
  const cells = new Uint16Array(points.count);
  if ('index' in view.axis) locate(points.values, view.axis.index, points.dimension, cells);
  else locate(project(points, view.axis), 0, 1, cells);
  return cells;
}

function gridCells(grid: Grid, cells: Uint16Array[]): Uint16Array {
  const joint = new Uint16Array(cells[0].length);
  grid.views.forEach((view, index) => {
    const classes = Uint16Array.from(grid.classes[index]);
    const ofView = cells[view];
    const width = classCount(grid.classes[index]);
    for (let row = 0; row < joint.length; row++) {
      joint[row] = joint[row] * width + classes[ofView[row]];
    }
  });
  return joint;
}

function tally(counts: Float64Array, cells: Uint16Array): void {
  // Whole numbers add several times faster.
  const added = new Int32Array(counts.length);
  countEach(added, cells);
  for (let cell = 0; cell < added.length; cell++) counts[cell] += added[cell];
}

/**
 * A read waits for the writes before it, so reading four cells and then counting them is nearly
 * three times faster than one at a time.
 */
function countEach(counts: Int32Array, cells: Uint16Array): void {
  const rest = cells.length % 4;
  for (let row = 0; row < rest; row++) counts[cells[row]]++;
  for (let row = rest; row < cells.length; row += 4) {
    const first = cells[row];
    const second = cells[row + 1];
    const third = cells[row + 2];
    const fourth = cells[row + 3];
    counts[first]++;
    counts[second]++;
    counts[third]++;
    counts[fourth]++;
  }
}
