const common = {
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
    'node_modules/.*\\.m?js$': '<rootDir>/scripts/jestEsm.js',
  },
  transformIgnorePatterns: [
    'node_modules/(?!preact/|preact-render-to-string/|nanostores/|svelte/|esm-env/)',
  ],
  modulePathIgnorePatterns: ['toolchains', 'examples/board', 'site', 'bench/size/rxjs9'].map(
    (folder) => `<rootDir>/${folder}/`,
  ),
};

const withoutExtension = { '^(\\.{1,2}/.*)\\.js$': '$1' };

/** What packs, installs, bundles, starts a browser or builds a release. */
const slowFolders = ['browser', 'package', 'releases'];

export const source = {
  ...common,
  displayName: 'source',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['production', ...slowFolders].map(
    (folder) => `<rootDir>/__tests__/${folder}/`,
  ),
  moduleNameMapper: withoutExtension,
  testEnvironmentOptions: { customExportConditions: ['node', 'preactor-source'] },
};

const slow = {
  ...source,
  displayName: 'slow',
  testMatch: [`<rootDir>/__tests__/{${slowFolders}}/*.test.ts`],
  testPathIgnorePatterns: ['<rootDir>/__tests__/browser/'],
};

/** These share the built site and wait on real time, so they run one file at a time. */
const browser = {
  ...slow,
  displayName: 'browser',
  testMatch: ['<rootDir>/__tests__/browser/*.test.ts'],
  testPathIgnorePatterns: [],
};

export const behaviour =
  'conformance,facade,frameworks,inputs,interop,mini,operators,properties,protocol,react,reducers,runtime,sinks,sources,testing';

/** The tests of what helps a developer, which the production build does not have. */
export const aids = 'inspect';

/** Leads the tests' imports of the source to the build in `folder`. */
const onBuild = (folder) => ({
  ...common,
  moduleNameMapper: {
    '^\\.\\./\\.\\./((?:src|operators)/.+)\\.js$': `<rootDir>/${folder}/$1.cjs`,
    ...withoutExtension,
  },
  testEnvironmentOptions: { customExportConditions: ['node'] },
});

/** The build that users develop with. */
const built = {
  ...onBuild('dist/cjs'),
  displayName: 'default',
  testMatch: [`<rootDir>/__tests__/{${behaviour},${aids}}/*.test.ts`],
};

const production = {
  ...onBuild('dist/cjs/production'),
  displayName: 'production',
  testMatch: [`<rootDir>/__tests__/{${behaviour},production}/*.test.ts`],
  globals: { isProductionBuild: true },
  testEnvironmentOptions: { customExportConditions: ['node', 'production'] },
};

/** The suites that cover the most ground once more, with an inspector on. */
const inspected = {
  ...built,
  displayName: 'inspected',
  testMatch: ['<rootDir>/__tests__/{conformance,properties,react,runtime,sinks}/*.test.ts'],
  setupFilesAfterEnv: [...common.setupFilesAfterEnv, '<rootDir>/__tests__/support/inspected.ts'],
};

/** The root's behaviour tests once more, with the twins of `preactor/mini` in the place of its names. */
const onTwins = (project, displayName, fileOf) => ({
  ...project,
  displayName,
  testMatch: [
    '<rootDir>/__tests__/{conformance,interop,operators,properties,react,runtime,sinks,sources}/*.test.ts',
  ],
  // It hears of each test from the start, though the test's file may load it only later.
  setupFilesAfterEnv: [...common.setupFilesAfterEnv, '<rootDir>/__tests__/support/twins.ts'],
  moduleNameMapper: {
    '^the-root$': fileOf('src/index'),
    '^the-operators$': fileOf('operators/index'),
    '^\\.\\./\\.\\./src/index\\.js$': '<rootDir>/__tests__/support/twinsRoot.ts',
    '^\\.\\./\\.\\./operators/index\\.js$': '<rootDir>/__tests__/support/twinsOperators.ts',
    ...project.moduleNameMapper,
  },
});

const mini = onTwins(source, 'mini', (module) => `<rootDir>/${module}.ts`);
const miniProduction = onTwins(
  production,
  'mini-production',
  (module) => `<rootDir>/dist/cjs/production/${module}.cjs`,
);

export default {
  projects: [source, built, mini, production, miniProduction, inspected, slow, browser],
  // By default jest leaves a core idle, which on two cores is half of them.
  maxWorkers: '100%',
  reporters: ['default', '<rootDir>/scripts/totalsReporter.js'],
  testTimeout: 60_000,
  collectCoverageFrom: ['{src,operators,reducers}/**/*.ts', '!src/script.ts'],
  coverageReporters: ['text-summary', ['text', { skipFull: true }]],
  coverageThreshold: { global: { lines: 100, branches: 100 } },
};
