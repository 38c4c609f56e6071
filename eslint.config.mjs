import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/, from the top. Each may import only from those below it. */
const LAYERS = [
  ...['entries', 'debug', 'builds', 'setup', 'adapters'],
  ...['page', 'messages', 'failures', 'requests'],
  ...['plan', 'aspects', 'lookup', 'htmx'],
]

const zones = LAYERS.map((name, index) => ({
  target: `src/${name}`,
  from: 'src',
  except: LAYERS.slice(index),
  message: 'Imports run down the layers that eslint.config.mjs lists.',
}))

export default defineConfig(
  { ignores: ['dist', 'coverage', 'www/out'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.ts', '**/*.tsx'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { includeTypes: true }],
    },
  },
)
