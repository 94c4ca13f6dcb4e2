const base = require('../jest.config');

// The tests that start no process.
module.exports = {
  ...base,
  rootDir: '..',
  testPathIgnorePatterns: [...base.testPathIgnorePatterns, '\\.(e2e|slow)\\.test\\.ts$'],
};
