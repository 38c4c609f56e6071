import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { copyFileSync } from 'node:fs'
import { dts } from 'rollup-plugin-dts'

// No file names its map, or a copy of that file alone would stop tools such as Django's collectstatic.
const output = (name, format, more) => ({
  file: `dist/response-targets${name}.js`,
  format,
  sourcemap: 'hidden',
  ...more,
})

const minified = (name) => output(`${name}.min`, 'iife', { plugins: [terser()] })
const bundle = (input, ...outputs) => ({
  input: `src/${input}.ts`,
  external: ['htmx.org'],
  plugins: [typescript({ noEmit: false, noEmitOnError: true })],
  output: outputs,
})

// The files at the top of dist/ each stand alone. Those in dist/bundler/ import each other, for the order in which they run.
const isPageHtmx = (id) => id.endsWith('/page-htmx.js')
const forBundlers = (input, file, format = 'es') => ({
  ...bundle(input, { file: `dist/bundler/${file}`, format, paths: (id) => (isPageHtmx(id) ? './page-htmx.js' : id) }),
  external: (id) => id === 'htmx.org' || isPageHtmx(id),
})

const stylesheet = {
  name: 'stylesheet',
  buildStart() {
    this.addWatchFile('src/response-targets.css')
  },
  writeBundle: () => copyFileSync('src/response-targets.css', 'dist/response-targets.css'),
}
const withStylesheet = (config) => ({ ...config, plugins: [...config.plugins, stylesheet] })

const types = (input, outputOptions) => ({ input, external: ['htmx.org'], plugins: [dts()], output: outputOptions })

export default [
  bundle(
    'entries/full-script',
    output('', 'iife'),
    minified(''),
    // Where htmx-ext-response-targets has the file that uses the global htmx.
    { file: 'response-targets.js', format: 'iife', banner: '// Built from src/ by `npm run build`.' },
  ),
  bundle('entries/lite-script', output('.lite', 'iife'), minified('.lite')),
  bundle('entries/full-import', output('.esm', 'es')),
  withStylesheet(bundle('entries/full-register', output('.register', 'es'))),
  bundle('entries/debug-script', output('.debug', 'iife')),
  bundle('entries/debug-import', output('.debug.esm', 'es')),
  forBundlers('entries/full-import', 'index.js'),
  forBundlers('entries/debug-import', 'debug.js'),
  forBundlers('entries/full-require', 'require.cjs', 'cjs'),
  forBundlers('entries/lite-import', 'lite.js'),
  forBundlers('entries/lite-require', 'lite.cjs', 'cjs'),
  forBundlers('setup/page-htmx', 'page-htmx.js'),
  forBundlers('setup/imported-htmx', 'imported-htmx.js'),
  types(
    {
      esm: 'src/entries/full-import.ts',
      register: 'src/entries/full-register.ts',
      'debug.esm': 'src/entries/debug-import.ts',
      lite: 'src/entries/lite-import.ts',
    },
    { dir: 'dist', entryFileNames: 'response-targets.[name].d.ts' },
  ),
  types('src/entries/full-register.ts', { file: 'dist/bundler/require.d.cts' }),
  types('src/entries/lite-import.ts', { file: 'dist/bundler/lite.d.cts' }),
]
