module.exports = {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '<rootDir>/tests/(browser|course|install)/',
    // These wait on real limits, or grade many answers in full.
    ...(process.env.MONTEGRADE_TEST_ALL ? [] : ['\\.slow\\.test\\.ts$']),
  ],
  transform: { '\\.ts$': '<rootDir>/tests/support/transform.js' },
  moduleNameMapper: {
    '^montegrade/math$': '<rootDir>/grader/core/math',
    '^montegrade/laws$': '<rootDir>/grader/core/statistics/laws',
  },
  // Otherwise each use of `Math` in the engine is a slow look-up in Jest's context.
  sandboxInjectedGlobals: ['Math'],
  globalSetup: '<rootDir>/tests/support/private-cache.js',
  testTimeout: 120_000,
  // Tests mostly wait on child processes, so Jest's habit of leaving one core free wastes it.
  maxWorkers: '100%',
};
