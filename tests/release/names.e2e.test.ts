import { root } from '../support/command';
import released from './fixtures/written/names.json';
import { publicNames } from './public-names';

const today = publicNames(root);

test.each(Object.keys(released))('the release’s %s still exist', (topic) => {
  expect(released[topic].length).toBeGreaterThan(0);
  expect(released[topic].filter((name) => !today[topic].includes(name))).toEqual([]);
});
