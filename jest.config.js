import { availableParallelism } from 'node:os';

const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/examples/'],
  transform: { '\\.ts$': '<rootDir>/scripts/jest-transform.js' },
};

export default {
  globalSetup: '<rootDir>/scripts/jest-home.js',
  testTimeout: 300_000,
  // Tests spend a quarter of their time waiting.
  maxWorkers: Math.ceil(1.5 * availableParallelism()),
  testSequencer: '<rootDir>/scripts/jest-order.js',
  reporters: ['default', '<rootDir>/scripts/count-reporter.js'],
  projects: [
    {
      ...common,
      displayName: 'everyday',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['/__tests__/recordings/', '/__tests__/end-to-end/'],
    },
    {
      ...common,
      displayName: 'recordings',
      testMatch: ['<rootDir>/__tests__/recordings/**/*.test.ts'],
    },
    {
      ...common,
      displayName: 'end-to-end',
      testMatch: ['<rootDir>/__tests__/end-to-end/**/*.test.ts'],
    },
  ],
};
