/** Spare values and small buffers tie draws this close together. Longer ties show in the blocks. */
export const LAGS = [1, 2, 3, 4];
const BLOCK = 1000;

/**
 * Adds each pair of classes to the table of its lag, and gives the count of each class in each
 * block of draws. One pass does it all in a quarter of the time that a pass for each table takes.
 */
export function scanSeries(
  cells: Uint16Array,
  ofCell: Uint8Array,
  width: number,
  byLag: Int32Array[],
): Int32Array {
  const blocks = Math.floor(cells.length / BLOCK);
  const byBlock = new Int32Array(blocks * width);
  for (let block = 0; block < blocks; block++)
    scanBlock(cells, ofCell, width, byLag, byBlock, block);
  return byBlock;
}

function scanBlock(
  cells: Uint16Array,
  ofCell: Uint8Array,
  width: number,
  [lag1, lag2, lag3, lag4]: Int32Array[],
  byBlock: Int32Array,
  block: number,
): void {
  const at = block * width;
  let row = block * BLOCK;
  const end = row + BLOCK;
  // The first draws of a batch have too few before them to make pairs.
  for (; row < LAGS.length; row++) byBlock[at + ofCell[cells[row]]]++;
  let back1 = ofCell[cells[row - 1]] * width;
  let back2 = ofCell[cells[row - 2]] * width;
  let back3 = ofCell[cells[row - 3]] * width;
  let back4 = ofCell[cells[row - 4]] * width;
  let next = ofCell[cells[row]];
  for (; row < end; row++) {
    const current = next;
    // Reading ahead lets the processor overlap that with the counting.
    if (row + 1 < end) next = ofCell[cells[row + 1]];
    lag1[back1 + current]++;
    lag2[back2 + current]++;
    lag3[back3 + current]++;
    lag4[back4 + current]++;
    byBlock[at + current]++;
    back4 = back3;
    back3 = back2;
    back2 = back1;
    back1 = current * width;
  }
}

export function classify(cells: Uint16Array, ofCell: Uint8Array): Uint8Array {
  const classes = new Uint8Array(cells.length);
  for (let row = 0; row < cells.length; row++) classes[row] = ofCell[cells[row]];
  return classes;
}

/** Counts each draw's class in `later` against the class of the draw before it in `earlier`. */
export function countNeighbours(
  table: Int32Array,
  width: number,
  earlier: Uint8Array,
  later: Uint8Array,
): void {
  for (let row = 1; row < later.length; row++) table[earlier[row - 1] * width + later[row]]++;
}
