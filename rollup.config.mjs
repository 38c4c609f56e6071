import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { minify } from '@swc/core'
import { dts } from 'rollup-plugin-dts'

// Property names that never leave the script-tag bundle, and that it uses on no object of the DOM or of a core.
const INTERNAL =
  /^(aspect|carrier|established|hasRetargetHeader|namesTarget|outcome|quiet|rank|resolve|routed|source|voided)$/

// Each minifier finds savings that the other misses, and the size limit needs both.
const minifiers = [
  terser({
    ecma: 2021,
    compress: { passes: 3, unsafe: true, unsafe_arrows: true, pure_getters: true, lhs_constants: false },
    mangle: { properties: { regex: INTERNAL, builtins: true } },
  }),
  {
    name: 'swc-minify',
    renderChunk: (code) =>
      minify(code, {
        ecma: 2021,
        compress: { passes: 3, unsafe_arrows: true, sequences: false },
        mangle: true,
        sourceMap: true,
      }),
  },
]

const output = (name, format, more) => ({ file: `dist/response-targets${name}.js`, format, sourcemap: true, ...more })
const bundle = (input, ...outputs) => ({
  input: `src/${input}.ts`,
  external: ['htmx.org'],
  plugins: [typescript({ noEmit: false, noEmitOnError: true })],
  output: outputs,
})

export default [
  bundle('browser', output('', 'iife'), output('.min', 'iife', { strict: false, plugins: minifiers })),
  bundle('index', output('.esm', 'es')),
  bundle('register', output('.register', 'es')),
  bundle('debug/browser', output('.debug', 'iife')),
  bundle('debug/index', output('.debug.esm', 'es')),
  {
    input: { esm: 'src/index.ts', register: 'src/register.ts', 'debug.esm': 'src/debug/index.ts' },
    external: ['htmx.org'],
    plugins: [dts()],
    output: { dir: 'dist', entryFileNames: 'response-targets.[name].d.ts' },
  },
]
