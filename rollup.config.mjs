import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { copyFileSync } from 'node:fs'
import { basename } from 'node:path'
import { dts } from 'rollup-plugin-dts'

const compile = (input, output) => ({
  input,
  external: ['htmx.org'],
  plugins: [typescript({ noEmit: false, noEmitOnError: true })],
  output,
})
const entry = (name) => `src/entries/${name}.ts`

// The files at the top of dist/ each stand alone, so that one can be copied.
const file = (name, format) => ({ file: `dist/response-targets${name}.js`, format })

// No file names its map, or a copy of that file alone would stop tools such as Django's collectstatic.
const minified = (name) => ({ ...file(`${name}.min`, 'iife'), sourcemap: 'hidden', plugins: [terser()] })

// Those in dist/bundler/ share their code. The note of the page's htmx is a file too, so that it runs before htmx.org.
const SHARED = {
  'page-htmx.js': './page-htmx.js',
  'builds/full.js': './full-build.js',
  'builds/lite.js': './lite-build.js',
}
const sharedPathOf = (id) => Object.entries(SHARED).find(([ending]) => id.endsWith(ending))?.[1]

function forBundlers(input, format = 'es') {
  const entryFileNames = format === 'es' ? '[name].js' : '[name].cjs'
  const paths = (id) => sharedPathOf(id) ?? id
  const output = {
    dir: 'dist/bundler',
    format,
    entryFileNames,
    chunkFileNames: 'setup.js',
    paths,
  }
  const isImported = (id) => !!sharedPathOf(id) && !(basename(sharedPathOf(id), '.js') in input)
  return {
    ...compile(input, { ...output, hoistTransitiveImports: false, minifyInternalExports: false }),
    external: (id) => id === 'htmx.org' || isImported(id),
    preserveEntrySignatures: 'allow-extension',
  }
}

const stylesheet = {
  name: 'stylesheet',
  buildStart() {
    this.addWatchFile('src/response-targets.css')
  },
  writeBundle: () => copyFileSync('src/response-targets.css', 'dist/response-targets.css'),
}
const withStylesheet = (config) => ({ ...config, plugins: [...config.plugins, stylesheet] })

const types = (input, output) => ({ input, external: ['htmx.org'], plugins: [dts()], output })

export default [
  withStylesheet(compile(entry('full-script'), [file('', 'iife'), minified('')])),
  compile(entry('lite-script'), [file('.lite', 'iife'), minified('.lite')]),
  compile(entry('debug-script'), file('.debug', 'iife')),
  compile(entry('full-import'), file('.esm', 'es')),
  compile(entry('full-register'), file('.register', 'es')),
  compile(entry('debug-import'), file('.debug.esm', 'es')),

  forBundlers({ index: entry('full-import'), debug: entry('debug-import'), 'full-build': 'src/builds/full.ts' }),
  forBundlers({ lite: entry('lite-import'), 'lite-build': 'src/builds/lite.ts' }),
  forBundlers({ 'page-htmx': 'src/setup/page-htmx.ts', 'imported-htmx': 'src/setup/imported-htmx.ts' }),
  forBundlers({ require: entry('full-require') }, 'cjs'),
  forBundlers({ lite: entry('lite-require') }, 'cjs'),

  types(
    {
      esm: entry('full-import'),
      register: entry('full-register'),
      'debug.esm': entry('debug-import'),
      lite: entry('lite-import'),
    },
    { dir: 'dist', entryFileNames: 'response-targets.[name].d.ts' },
  ),
  types(entry('full-register'), { file: 'dist/bundler/require.d.cts' }),
  types(entry('lite-import'), { file: 'dist/bundler/lite.d.cts' }),
]
