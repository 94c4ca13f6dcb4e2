// Sorts and filters the grid, which reads well enough without it.
const form = document.querySelector<HTMLFormElement>('.filters')!;
const table = document.querySelector<HTMLTableElement>('.grid')!;
const { search, exercise, outcome, shown } = form.elements as unknown as Record<
  string,
  HTMLInputElement
>;
const headings = [...table.tHead!.rows[0].cells];
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const students = [...table.tBodies[0].rows].map((row) => ({
  row,
  words: plain(row.dataset.search!),
  name: row.cells[0].textContent,
  marks: [...row.cells].map((cell) => Number(cell.dataset.value)),
  outcomes: [...row.cells]
    .slice(2)
    .map((cell) => cell.className)
    .filter((name) => name !== 'written'),
}));
type Student = (typeof students)[number];

function filter(): void {
  const words = plain(search.value).split(/\s+/);
  const wanted = (one: string): boolean =>
    outcome.value === 'unpassed' ? one !== 'pass' : one === outcome.value;
  for (const student of students) {
    const outcomes = exercise.value ? [student.outcomes[Number(exercise.value)]] : student.outcomes;
    const named = words.every((word) => student.words.includes(word));
    student.row.hidden = !named || (outcome.value !== '' && !outcomes.some(wanted));
  }
  shown.value = String(students.filter(({ row }) => !row.hidden).length);
}

function sortBy(column: number): void {
  const direction = headings[column].getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const heading of headings) heading.removeAttribute('aria-sort');
  headings[column].setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
  const compare = (a: Student, b: Student): number =>
    column === 0 ? collator.compare(a.name, b.name) : a.marks[column] - b.marks[column];
  const sorted = [...students].sort((a, b) => direction * compare(a, b));
  // Emptied in one step: taking rows out one by one is slow in a large table.
  table.tBodies[0].replaceChildren();
  table.tBodies[0].append(...sorted.map(({ row }) => row));
}

headings.forEach((heading, column) => {
  const button = document.createElement('button');
  button.append(...heading.childNodes);
  button.addEventListener('click', () => sortBy(column));
  heading.append(button);
});
form.addEventListener('input', (event) => {
  // Picking an exercise alone would change nothing, so it asks who has not passed it.
  if (event.target === exercise && exercise.value && !outcome.value) outcome.value = 'unpassed';
  filter();
});
form.addEventListener('submit', (event) => event.preventDefault());
// Coming back from a student's page, the browser restores the form but not what it did.
window.addEventListener('pageshow', filter);
form.hidden = false;

export {};
