import { root } from '../support/command';
import second from './fixtures/written-a704e74/names.json';
import first from './fixtures/written/names.json';
import { publicNames } from './public-names';

const today = publicNames(root);

describe.each([
  ['adba843', first],
  ['a704e74', second],
])('release %s', (_, released) => {
  test.each(Object.keys(released))('the release’s %s still exist', (topic) => {
    expect(released[topic].length).toBeGreaterThan(0);
    expect(released[topic].filter((name) => !today[topic].includes(name))).toEqual([]);
  });
});
