import { join } from 'node:path';
import { createWording } from '../../../grader/node/host/wording';
import { createReporter } from '../../../grader/node/output/create-reporter';
import { folderWith, root } from '../../support/command';
import {
  exerciseResult,
  largeClass,
  run,
  sourceFile,
  studentOfMarkup,
  studentResult,
} from './made-up';

const exercises = [{ id: 'exponential', folder: join(root, 'exercises', 'exponential') }];
const reporterFor = (language, templateFolder = undefined) =>
  createReporter({ say: createWording(language, templateFolder), exercises, templateFolder });
const reporter = reporterFor('en');
const pageOf = (results, more = {}, maker = reporter) =>
  maker.studentPage({
    run,
    student: studentResult('ada', results),
    files: [],
    pictures: {},
    ...more,
  });
const textOf = (html) =>
  html
    .replace(/<(style|script)>[^]*?<\/\1>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const [passed, failed] = ['pass', 'fail'].map((status) => exerciseResult('exponential', status));

describe('a student’s page', () => {
  test('opens on the mark and on code that does not run', () => {
    const text = textOf(pageOf([failed, exerciseResult('constructor', 'error')]));
    expect(text).toContain('1 / 8 Fix first: Another law');
  });

  test('does not blame the student for a fault of the grader', () => {
    const text = textOf(pageOf([exerciseResult('exponential', 'error', { score: null })]));
    expect(text).toContain('? / 4 This mark is not final');
    expect(text).not.toContain('Fix first');
  });

  test('keeps the seed from every template, and gives a replay command only if there is one', () => {
    const prying = folderWith({ 'partials/footer.hbs': '[{{seed}}{{run.seed}}]' });
    const page = pageOf([failed], {}, reporterFor('en', prying));
    expect(page).toContain('[]');
    expect(page).not.toMatch(/the-secret-seed|index\.html|To replay/);
    expect(pageOf([failed], { replay: (id) => `again ${id}` })).toContain('again exponential');
  });

  test('gives each test’s statistic, p-value and threshold, as French writes them', () => {
    const numbers = { statistic: 0.0123, pValue: 0, threshold: 2.5e-11, sampleSize: 1e6 };
    const checks = [{ id: 'ks', case: 'λ = 8', passed: false, message: 'Trop loin.', ...numbers }];
    const page = pageOf([{ ...failed, checks }], {}, reporterFor('fr'));
    expect(textOf(page)).toContain('8 0,0123 &lt; 10⁻⁹⁹ 2,5×10⁻¹¹ 1 000 000 Trop loin.');
    expect(page).toMatch(/<html lang="fr">[^]*fonction de répartition[^]*<math/);
  });

  test('puts a note under its line, in the file that it names', () => {
    const notes = [{ id: 'type', message: 'Look here.', file: 'helper.ts', line: 2 }];
    const files = [
      sourceFile('exponential.ts', 'main'),
      sourceFile('helper.ts', 'one\ntwo\nthree'),
    ];
    const page = pageOf([{ ...failed, notes }], { files });
    expect(textOf(page)).toContain('helper.ts 1 one 2 two Look here. 3 three');
    expect(page).toMatch(/href="#(exponential:2:2)">helper.ts:2<[^]*id="\1"/);
  });

  test('stays small for huge files, and still shows the line at fault', () => {
    const lines = Array.from({ length: 20_000 }, (_, n) => `f(${n + 1},${'1,"<",'.repeat(50)})`);
    const files = [sourceFile('exponential.ts', lines.join('\n'))];
    const diagnosis = [{ id: 'threw', message: 'It threw.', line: 15_000 }];
    const page = pageOf(Array(8).fill({ ...failed, diagnosis }), { files });
    expect(Buffer.byteLength(page)).toBeLessThan(400_000);
    expect(textOf(page)).toMatch(/lines not shown 14998 f.* 15000 f.*It threw\. 15001/);
  });

  test('gives up all but the leading pictures rather than pass 500 KB', () => {
    const unit = { low: 0, high: 1 };
    const points = Array.from({ length: 2400 }, (_, n) => n ** 2 % 997);
    const layers = [{ mark: 'dots', role: 'observed', points }];
    const cloud = { kind: 'cloud', x: unit, y: unit, layers, facts: {}, case: '', faulty: true };
    const figuresShown = (each) => {
      const pictures = { exponential: Array(each).fill(cloud) };
      const page = pageOf(Array(8).fill(failed), { pictures });
      expect(Buffer.byteLength(page)).toBeLessThan(500_000);
      return page.split('<figure').length - 1;
    };
    expect([figuresShown(3), figuresShown(9)]).toEqual([24, 16]);
  });

  test('is the same on every call', () => {
    expect(pageOf([passed])).toBe(pageOf([passed], {}, reporterFor('en')));
  });
});

describe('the class page', () => {
  const mistaken = (message) => ({
    ...failed,
    diagnosis: [{ id: 'mistake:rate-as-mean', message }],
  });
  const doubt = { id: 'ambiguous', message: 'Two files match.', review: true };
  const students = [
    studentResult('ada', [{ ...passed, notes: [doubt, { id: 'type', message: 'Harmless.' }] }]),
    studentResult('bo', [exerciseResult('exponential', 'timeout')]),
    studentResult('cy', [mistaken('Rate or mean?')], {
      override: { computedScore: 0.5, reason: 'Appeal.' },
    }),
    studentResult('di #2', [mistaken('Rate or mean?')]),
    studentResult('ed', [exerciseResult('exponential', 'error', { score: null })]),
    studentResult('flo', [exerciseResult('exponential', 'missing')], { submitted: false }),
  ];
  const results = { ...run, exercises: run.exercises.slice(0, 1), students };
  const page = reporter.classPage(results, [
    { id: 'stray', message: 'A stray file.', review: true },
  ]);
  const text = textOf(page);

  test('lists what needs a human, and nothing else', () => {
    expect(text).toContain('no mark given 1 ed · exponential');
    expect(text).toContain('to check 2 A stray file. ada · exponential Two files match.');
    expect(text).toContain('Time-outs 1 bo · exponential');
    expect(text).toContain('cy 1 instead of 0.5. Appeal.');
    expect(text).not.toContain('Harmless.');
  });

  test('counts only settled marks of work handed in', () => {
    expect(text).toContain('Mean 1.5 / 4');
    expect(text).toContain('4 marks from 0 to 4, median 1.');
    expect(text).toMatch(/Pass rate by exercise Exponential law [^%]* 20%/);
  });

  test('leads with the most common mistake and links to who made it', () => {
    expect(text).toMatch(/common mistakes 2 Exponential law rate-as-mean Rate or mean\? cy di #2/);
    expect(page).toContain('href="students/di%20%232.html#exponential"');
  });

  test('is made for an empty class, and stays light for 1,000 students', () => {
    expect(reporter.classPage({ ...run, students: [] }, [])).toContain('There is no mark yet.');
    expect(Buffer.byteLength(reporter.classPage(largeClass(1000, 8), []))).toBeLessThan(1_500_000);
  });
});

test('users’ text stays text on both pages', () => {
  const input = studentOfMarkup();
  const own = reporter.studentPage(input);
  const all = reporter.classPage({ ...input.run, students: [input.student] }, input.student.notes);
  for (const page of [own, all]) expect(page).not.toMatch(/<img|href="javascript:/);
  for (const where of 'name title exercise file note reason case check diagnosis output comment replay'.split(
    ' ',
  ))
    expect(own).toContain(`&gt;${where}{{seed}}`);
});

describe('an instructor’s templates', () => {
  test('replace the built-in ones file by file, and may add partials and phrases', () => {
    const folder = folderWith({
      'partials/footer.hbs': '\uFEFF<footer>{{> partials/office}}</footer>',
      'partials/office.hbs': '{{say "course.office" room=12}}',
      'styles/custom.css': ':root { --accent: teal; }',
      'wording/course.yaml': 'office: Room {{room}}',
      'wording/report.yaml': 'fixFirst: Start with',
    });
    const page = pageOf([failed, failed], {}, reporterFor('en', folder));
    expect(page).toMatch(/--accent: teal[^]*Start with[^]*Statement[^]*<footer>Room 12<\/footer>/);
  });

  test('are refused, by name, if they are absent or broken', () => {
    const refusal = (key, data) =>
      expect.objectContaining({ key, data: expect.objectContaining(data) });
    const folder = join(folderWith(), 'nowhere');
    expect(() => reporterFor('en', folder)).toThrow(refusal('report.noTemplateFolder', { folder }));
    expect(() => reporterFor('en', folderWith({ 'charts/figure.hbs': '{{#if x}}' }))).toThrow(
      refusal('report.templateSyntax', { file: expect.stringContaining('figure.hbs') }),
    );
    const dangling = folderWith({ 'partials/footer.hbs': '{{> nothing}}' });
    expect(() => pageOf([failed], {}, reporterFor('en', dangling))).toThrow(
      refusal('report.templateFailed', { reason: expect.stringContaining('nothing') }),
    );
  });
});
