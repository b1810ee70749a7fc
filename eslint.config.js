import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const electron = { regex: '^electron(-log)?($|/)', message: 'Only electron/shell talks to Electron.' };
const node = { regex: '^node:', message: 'This layer touches no files or processes.' };
const mainSide = { regex: '\\.\\./electron/', message: 'Reach the main process through IPC.' };
const rendererSide = { regex: '\\.\\./renderer/', message: 'Put what both sides need in shared/.' };

const border = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { ignores: ['renderer/**', 'shared/**'], languageOptions: { globals: globals.node } },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{electron,shared,renderer}/**/*.{ts,svelte}'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  border(['electron/**'], [electron, rendererSide], ['electron/shell/**', 'electron/{main,preload}.ts']),
  border(['electron/shell/**', 'electron/{main,preload}.ts'], [rendererSide]),
  border(['electron/engine/**'], [electron, node, rendererSide]),
  border(['renderer/**'], [electron, node, mainSide]),
  border(['shared/**'], [electron, node, mainSide, rendererSide]),
);
