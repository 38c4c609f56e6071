import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

const output = (name, format, more) => ({ file: `dist/response-targets${name}.js`, format, sourcemap: true, ...more })
const minified = (name) => output(`${name}.min`, 'iife', { plugins: [terser({ ecma: 2021 })] })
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

const types = (input, outputOptions) => ({ input, external: ['htmx.org'], plugins: [dts()], output: outputOptions })

export default [
  bundle(
    'browser',
    output('', 'iife'),
    minified(''),
    // Where htmx-ext-response-targets has the file that uses the global htmx.
    { file: 'response-targets.js', format: 'iife', banner: '// Built from src/ by `npm run build`.' },
  ),
  bundle('lite-browser', output('.lite', 'iife'), minified('.lite')),
  bundle('index', output('.esm', 'es')),
  bundle('register', output('.register', 'es')),
  bundle('debug-browser', output('.debug', 'iife')),
  bundle('debug', output('.debug.esm', 'es')),
  forBundlers('index', 'index.js'),
  forBundlers('debug', 'debug.js'),
  forBundlers('require', 'require.cjs', 'cjs'),
  forBundlers('lite', 'lite.js'),
  forBundlers('lite-require', 'lite.cjs', 'cjs'),
  forBundlers('setup/page-htmx', 'page-htmx.js'),
  forBundlers('setup/imported-htmx', 'imported-htmx.js'),
  types(
    { esm: 'src/index.ts', register: 'src/register.ts', 'debug.esm': 'src/debug.ts', lite: 'src/lite.ts' },
    { dir: 'dist', entryFileNames: 'response-targets.[name].d.ts' },
  ),
  types('src/register.ts', { file: 'dist/bundler/require.d.cts' }),
  types('src/lite.ts', { file: 'dist/bundler/lite.d.cts' }),
]
