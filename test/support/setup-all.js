// For `npm run test:all`: every version of htmx, with coverage counters in the source.
import { createInstrumenter } from 'istanbul-lib-instrument'
import { readFile } from 'node:fs/promises'
import { hooksFor } from './in-node.js'

const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'], compact: false })
const countCoverage = {
  name: 'coverage',
  setup: (esbuild) =>
    esbuild.onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: instrumenter.instrumentSync(await readFile(path, 'utf8'), path),
      loader: 'ts',
    })),
}

export const mochaHooks = hooksFor({ plugins: [countCoverage] })
