const ES_MODULE_PACKAGES = ['@atcute', '@huggingface', 'three', 'nanoid', 'esm-env', 'uuid', '@oomfware'];

/** These need a browser, an AT Protocol server or a release build. `npm run test:unit` leaves them out. */
const SLOW_TESTS = [
  'browser/',
  'publish/(faults|publishing|public-galaxy)',
  'tools/host/(vault|workspace)',
  'tools/release/',
  'tools/scripts/(bootstrap|cli)\\.test',
].map((pattern) => `<rootDir>/tests/${pattern}`);

export default {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: process.env.npm_lifecycle_event === 'test:unit' ? SLOW_TESTS : [],
  testTimeout: 120_000,
  transform: {
    '\\.m?[jt]s$': [
      'ts-jest',
      {
        tsconfig: { isolatedModules: true, allowJs: true, esModuleInterop: true, module: 'CommonJS', target: 'ES2022' },
      },
    ],
  },
  // Its Node entry uses `import.meta`, which CommonJS lacks.
  moduleNameMapper: { '^@atcute/time-ms$': '<rootDir>/node_modules/@atcute/time-ms/dist/index.js' },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULE_PACKAGES.join('|')})/)`],
};
