import { readFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
const { paths } = readJson('tsconfig.base.json').compilerOptions;

// Jest on Node 20 loads CommonJS only, so these ESM-only packages go through swc as well.
const ESM_ONLY = ['@nestjs', '@fastify/middie', 'path-to-regexp', 'cookie', 'content-disposition', 'uuid'];

export default {
  roots: ['<rootDir>/apps', '<rootDir>/libs'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': ['@swc/jest', { ...readJson('.swcrc'), swcrc: false }] },
  transformIgnorePatterns: [`/node_modules/(?!.*(${ESM_ONLY.join('|')})/)`],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
  testTimeout: 60_000,
};
