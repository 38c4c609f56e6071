import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

const output = (name, format, more) => ({ file: `dist/response-targets${name}.js`, format, sourcemap: true, ...more })
const bundle = (input, ...outputs) => ({
  input: `src/${input}.ts`,
  external: ['htmx.org'],
  plugins: [typescript({ noEmit: false, noEmitOnError: true })],
  output: outputs,
})

export default [
  bundle('browser', output('', 'iife'), output('.min', 'iife', { plugins: [terser({ ecma: 2021 })] })),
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
