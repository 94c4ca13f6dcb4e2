/** Writes the cell of every `stride`-th value, from `start` on. NaN goes in the first cell. */
export type Locate = (
  values: Float64Array,
  start: number,
  stride: number,
  cells: Uint16Array,
) => void;

// With this many slots, a slot seldom holds more than one edge.
const SLOTS_PER_EDGE = 8;

/** Finds cells by a guide table, which is over ten times faster than sorting and evaluating a CDF. */
export function createLocator(edgeList: readonly number[]): Locate {
  const edges = Float64Array.from([...edgeList, Infinity]);
  const slots = SLOTS_PER_EDGE * edgeList.length + 2;
  // The guide spans the bulk, since the far edges of a heavy tail would leave it one slot.
  const margin = edgeList.length >> 6;
  const low = edgeList[margin] ?? 0;
  const scale = (slots - 2) / (edgeList[edgeList.length - 1 - margin] - low || 1);
  // guide[slot] is the number of edges in earlier slots.
  const guide = new Uint16Array(slots + 1);
  for (const edge of edgeList) guide[slotOf(edge, low, scale, slots) + 1]++;
  for (let slot = 1; slot <= slots; slot++) guide[slot] += guide[slot - 1];
  const line = Float64Array.of(low, scale);
  return (values, start, stride, cells) =>
    locateAll(edges, guide, line, values, start, stride, cells);
}

function slotOf(value: number, low: number, scale: number, slots: number): number {
  const place = (value - low) * scale + 1;
  return place >= 1 ? (place < slots ? place | 0 : slots - 1) : 0;
}

function locateAll(
  edges: Float64Array,
  guide: Uint16Array,
  line: Float64Array,
  values: Float64Array,
  start: number,
  stride: number,
  cells: Uint16Array,
): void {
  const low = line[0];
  const scale = line[1];
  const slots = guide.length - 1;
  const last = cells.length - 1;
  // Two values a turn, so that the reads for one overlap those for the other.
  for (let index = 0; index <= last; index += 2) {
    const next = index < last ? index + 1 : last;
    const first = values[start + index * stride];
    const second = values[start + next * stride];
    let firstCell = guide[slotOf(first, low, scale, slots)];
    let secondCell = guide[slotOf(second, low, scale, slots)];
    // The first step is a coin toss, so it is taken without a branch to mispredict.
    firstCell += +(edges[firstCell] < first);
    secondCell += +(edges[secondCell] < second);
    while (edges[firstCell] < first) firstCell++;
    while (edges[secondCell] < second) secondCell++;
    cells[index] = firstCell;
    cells[next] = secondCell;
  }
}
