export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  // Only transpiled: `tsc` checks the source, and the type suite checks what users see.
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true, rootDir: '.' },
        diagnostics: false,
      },
    ],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironmentOptions: { customExportConditions: ['node', 'preactor-source'] },
  reporters: ['default', '<rootDir>/scripts/totalsReporter.js'],
  testTimeout: 60_000,
  collectCoverageFrom: ['{src,operators,reducers}/**/*.ts', '!src/script.ts'],
  coverageReporters: ['text-summary', ['text', { skipFull: true }]],
  coverageThreshold: { global: { lines: 100, branches: 100 } },
};
