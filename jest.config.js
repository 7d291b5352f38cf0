import { readFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
const { paths } = readJson('tsconfig.base.json').compilerOptions;

// Jest on Node 20 loads CommonJS only, so these ESM-only packages go through swc as well.
const ESM_ONLY = [
  '@nestjs',
  '@fastify/middie',
  'path-to-regexp',
  'cookie',
  'content-disposition',
  'uuid',
  '@marcbachmann/cel-js',
  'altcha-lib',
  'jose',
  'htmlparser2',
  'domutils',
  'dom-serializer',
  'domhandler',
  'domelementtype',
  'entities',
];

const NEED_SERVERS = ['**/*.real.test.ts', '**/e2e/**/*.test.ts'];

const everyProject = {
  roots: ['<rootDir>/apps', '<rootDir>/libs'],
  transform: { '\\.(ts|m?js)$': ['@swc/jest', { ...readJson('.swcrc'), swcrc: false }] },
  transformIgnorePatterns: [`/node_modules/(?!.*(${ESM_ONLY.join('|')})/)`],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
};

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker never frees the modules of the files that it has run, and then spends its time collecting garbage.
  workerIdleMemoryLimit: '600MB',
  testSequencer: '<rootDir>/libs/testing/jest/long-first.js',
  projects: [
    {
      ...everyProject,
      displayName: 'unit',
      testMatch: ['**/*.test.ts', ...NEED_SERVERS.map((glob) => `!${glob}`)],
    },
    {
      ...everyProject,
      displayName: 'servers',
      testMatch: NEED_SERVERS,
      globalSetup: '<rootDir>/libs/testing/jest/global-setup.js',
      globalTeardown: '<rootDir>/libs/testing/jest/global-teardown.js',
    },
  ],
};
