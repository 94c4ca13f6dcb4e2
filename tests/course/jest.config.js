const base = require('../../jest.config');

// The whole catalogue, which takes too long for `npm test`.
module.exports = {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/tests/course'],
  testPathIgnorePatterns: [],
  testTimeout: 1_800_000,
  maxWorkers: 1,
};
