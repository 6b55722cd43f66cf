const common = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/examples/'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: {
          module: 'ESNext',
          moduleResolution: 'Bundler',
          isolatedModules: true,
          esModuleInterop: true,
        },
      },
    ],
  },
};

export default {
  testTimeout: 180_000,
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
