import fc from 'fast-check';
import { StoredWork } from '../../../grader/browser/lab/stored-work';

/** A browser's storage with some tabs on it. Each hears of the others' writes only when asked to. */
function browserWith(count, room = Infinity) {
  const items = new Map();
  const news = Array.from({ length: count }, () => []);
  const storageOf = (tab) => {
    function change(key, value) {
      const oldValue = items.get(key) ?? null;
      if ((value?.length ?? 0) > room) throw new Error('full');
      if (value === null) items.delete(key);
      else items.set(key, value);
      if (value !== oldValue)
        news.forEach((queue, other) => other !== tab && queue.push({ key, oldValue }));
    }
    return {
      getItem: (key) => items.get(key) ?? null,
      setItem: change,
      removeItem: (key) => change(key, null),
      key: (index) => [...items.keys()][index],
      get length() {
        return items.size;
      },
    };
  };
  const tabs = news.map((_, tab) => new StoredWork('one', storageOf(tab)));
  const hear = (tab) => news[tab].splice(0).forEach((event) => tabs[tab].follow(event));
  return {
    items,
    tabs,
    hear,
    reopen: (homework = 'one') => new StoredWork(homework, storageOf(-1)),
  };
}

test('a text that its overwriter never saw is kept, and the tabs end up agreeing', () => {
  const step = fc.record({ tab: fc.nat(1), writes: fc.boolean() });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const { tabs, hear, reopen } = browserWith(2);
      // A text may go only if someone typed over it while it was before their eyes.
      const owed = new Set();
      steps.forEach(({ tab, writes }, index) => {
        if (!writes) return hear(tab);
        owed.delete(tabs[tab].file('a.ts')?.text);
        tabs[tab].write('a.ts', { text: `text ${index}` });
        owed.add(`text ${index}`);
      });
      [0, 1, 0].forEach(hear);
      const later = reopen();
      const kept = [
        later.file('a.ts')?.text,
        ...later.versions(() => true).map(({ texts }) => texts['a.ts']),
      ];
      expect([...owed].filter((text) => !kept.includes(text))).toEqual([]);
      expect(tabs.map((tab) => tab.file('a.ts'))).toEqual([later.file('a.ts'), later.file('a.ts')]);
    }),
    { seed: 24 },
  );
});

test('a full storage is reported until the file fits again, and the text stays in memory', () => {
  const [work] = browserWith(1, 50).tabs;
  work.write('a.ts', { text: 'x'.repeat(60) });
  expect([work.isSafe, work.file('a.ts').text.length]).toEqual([false, 60]);
  work.write('a.ts', { text: 'x' });
  expect(work.isSafe).toBe(true);
});

test('version 1 of the stored work opens, and a damaged entry spoils no other', () => {
  const { items, reopen } = browserWith(1);
  items.set('montegrade-lab/1/one/file/a.ts', '{"text":"mine","starter":"0123456789abcdef"}');
  items.set('montegrade-lab/1/one/file/b.ts', '{"text":');
  items.set(
    'montegrade-lab/1/one/version/a.ts/00',
    '{"time":1,"texts":{"a.ts":"old"},"verdict":{"outcome":"fail","text":"failed"}}',
  );
  expect(reopen().paths).toEqual(['a.ts']);
  expect(reopen().versions(() => true)).toMatchObject([{ texts: { 'a.ts': 'old' } }]);
  expect([reopen('two').paths, reopen('two').elsewhere('a.ts')]).toEqual([[], ['mine']]);
});
