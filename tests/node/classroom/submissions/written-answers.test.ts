import { openPath } from '../../../../grader/node/classroom/submissions/disk';
import { questionResults } from '../../../../grader/node/classroom/submissions/question-results';
import { readWork } from '../../../../grader/node/classroom/submissions/read-work';
import { createWording } from '../../../../grader/node/host/wording';
import { folderWith } from '../../../support/command';

const IDS = ['q1', 'q1-2'];

async function read(files) {
  const work = await readWork(
    openPath(folderWith(files), []),
    ['laplace'],
    createWording('en'),
    ['laplace'],
    undefined,
    IDS,
  );
  return {
    notes: work.notes,
    ...questionResults(
      IDS.map((id) => ({ id, points: 5 })),
      work,
    ),
  };
}

test('the lab’s answer comes with its plots, and with no note', async () => {
  const { notes, questions, attachments } = await read({
    'q1.md': 'So $x^2$ <script>\n\n![A plot](q1-plot-1.svg) ![](https://example.org/a.png)',
    'q1-plot-1.svg': '<svg/>',
    'q1-plot-2.svg': '<svg id="b"/>',
    '.montegrade-lab/work.json': '{}',
  });
  const [{ score, answer }, other] = questions;
  expect([notes, score, other.score]).toEqual([[], null, 0]);
  expect(answer.html).toMatch(/<math>.*&lt;script&gt;/);
  expect(answer.html.match(/<img.*?>/g)).toEqual([
    `<img src="data:,${answer.files[0].digest}" alt="A plot">`,
  ]);
  expect(Object.values(attachments)).toEqual(
    ['<svg/>', '<svg id="b"/>'].map((text) => `data:image/svg+xml;base64,${btoa(text)}`),
  );
});

test.each([
  [['Q1.PDF'], [true]],
  [
    ['q1 page 9.jpg', 'q1 page 10.jpg'],
    [true, true],
  ],
  [['q1.docx'], [false]],
])('%j await a mark', async (paths, shown) => {
  const { questions, notes } = await read(Object.fromEntries(paths.map((path) => [path, path])));
  expect([questions[0].score, notes]).toEqual([null, []]);
  expect(questions[0].answer.files.map(({ path, digest }) => [path, Boolean(digest)])).toEqual(
    paths.map((path, at) => [path, shown[at]]),
  );
});

test('an id that looks like a copy of another keeps its own answer', async () => {
  expect((await read({ 'q1-2.md': 'Yes' })).questions.map(({ score }) => score)).toEqual([0, null]);
});

test('a handout’s untouched file is no answer, and a misnamed document is flagged', async () => {
  const { questions, notes } = await read({
    'q1.md': '<!-- montegrade: answer below -->\n\n',
    'homework.pdf': 'x',
  });
  expect(questions.map(({ score }) => score)).toEqual([0, 0]);
  expect(notes).toMatchObject([
    { id: 'stray-writing', review: true, message: expect.stringContaining('homework.pdf') },
  ]);
});
