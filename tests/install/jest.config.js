// These tests install the package, so they need the npm registry, git, bash and a few minutes.
module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  roots: ['<rootDir>/tests/install'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/tests/install/pack.js',
  testTimeout: 900_000,
};
