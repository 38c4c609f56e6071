// The live examples: which they are, the page that each one runs in, and the choices that it offers.
import { ASPECT_NAMES, ASPECTS } from '../src/aspects/table.js'
import { has } from '../src/htmx/capabilities.js'
import type { Core } from '../src/htmx/core.js'
import { readText, VERSIONS } from './files.js'
import { withLayout } from './layout.js'
import { examplesOf, type Example } from './markdown.js'

/** In these, each block of HTML that has a `<body>` runs. */
export const LIVE_FILES = ['guide', 'messages', 'retrying', 'sessions', 'recipes'].map((name) => `docs/${name}.md`)

export const INTRO = { id: 'chores', title: 'Get through an outage', source: readText('www/intro.html').trim() }
export const PARCEL = { id: 'track-a-parcel', title: 'Track a parcel', source: readText('www/parcel.html').trim() }

export const [BASE_LAYOUT] = examplesOf('docs/recipes.md')

export interface LiveExample extends Example {
  /** The source inside the base layout, if that adds anything to it. */
  inLayout?: string
}

function placed(example: Example): LiveExample {
  const { source } = example
  const inLayout = withLayout(source, BASE_LAYOUT.source)
  return inLayout === source ? example : { ...example, inLayout }
}

/** The guide builds its own layout, step by step. */
export function liveExamplesOf(file: string): LiveExample[] {
  if (!LIVE_FILES.includes(file)) return []
  return file === 'docs/guide.md' ? examplesOf(file) : examplesOf(file).map(placed)
}

/** The versions of htmx that can apply all the rules of the example. */
export const versionsFor = ({ source }: Example): string[] =>
  VERSIONS.filter((version) =>
    ASPECT_NAMES.every((aspect) => {
      const { needs } = ASPECTS[aspect]
      return !needs || !source.includes(`hx-${aspect}-`) || has({ htmx: { version } } as Core, needs)
    }),
  )
