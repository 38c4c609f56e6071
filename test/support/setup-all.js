// For `npm run test:all`: every version of htmx, with coverage counters in the source.
import { createInstrumenter } from 'istanbul-lib-instrument'
import { readFileSync } from 'node:fs'
import { hooksFor } from './in-node.js'

const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'], compact: false })

/** Each file is in several bundles, and instrumenting it is slow. */
const instrumented = new Map()
function instrument(path) {
  if (!instrumented.has(path)) instrumented.set(path, instrumenter.instrumentSync(readFileSync(path, 'utf8'), path))
  return { contents: instrumented.get(path), loader: 'ts' }
}

const countCoverage = {
  name: 'coverage',
  setup: (esbuild) => esbuild.onLoad({ filter: /src[\\/].*\.ts$/ }, ({ path }) => instrument(path)),
}

export const mochaHooks = hooksFor({ plugins: [countCoverage] })
