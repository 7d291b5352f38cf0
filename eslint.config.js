import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.test-rig.ts', '**/e2e/**'];

/** Who may import whom. Services never import each other; only the command composes them. */
function moduleBoundaries(alsoAllowed) {
  const allow = (sourceTag, tags) => ({ sourceTag, onlyDependOnLibsWithTags: [...tags, ...alsoAllowed] });
  return [
    'error',
    {
      // The test kit is built on the libraries whose tests use it.
      ignoredCircularDependencies: [['testing', '*']],
      allow: ['../../../package.json'],
      checkDynamicDependenciesExceptions: ['@moderato/.*'],
      depConstraints: [
        allow('type:pure', ['type:pure']),
        allow('type:platform', ['type:pure', 'type:platform']),
        allow('type:testing', ['type:pure', 'type:platform', 'type:testing']),
        allow('type:service', ['type:pure', 'type:platform']),
        allow('type:client', []),
        allow('type:web', ['type:client']),
        allow('type:cli', ['type:pure', 'type:platform', 'type:service', 'type:client']),
      ],
    },
  ];
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '.nx', '.moderato*', '**/*.generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: {
        crypto: 'readonly',
        process: 'readonly',
        console: 'readonly',
        URL: 'readonly',
        fetch: 'readonly',
      },
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': moduleBoundaries([]),
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // DTOs, entities and injection tokens are classes only so that they can carry decorators.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['apps/console/src/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: TESTS,
    extends: [tseslint.configs.recommended],
    plugins: { '@nx': nx },
    rules: { '@nx/enforce-module-boundaries': moduleBoundaries(['type:testing']) },
  },
);
