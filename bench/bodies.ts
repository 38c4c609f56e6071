// The time that it takes to tell what a body of 5 MB is, for bodies that are made to be slow.
import { isWholePage } from '../src/plan/whole-page.js'
import { isJson } from '../src/plan/body-type.js'

const SIZE = 5_000_000
const RUNS = 5

const filled = (piece: string): string => piece.repeat(SIZE / piece.length)

/** Those of HTML mention `<body`, without which there is nothing to look for. */
const BODIES: Record<string, () => string> = {
  'a fragment of small tags': () => `${filled('<p class="a">b</p>')}<body>`,
  'comments that never end': () => `${filled('<!--')}<body>`,
  'tags that never end': () => `${filled('<a b=')}<body>`,
  'quotes that never end': () => `${filled('<a b="')}<body>`,
  'a JSON array': () => `[${filled('{"a":"<html>"},')}0]`,
}

export const timeBodies = (): { body: string; milliseconds: number }[] =>
  Object.entries(BODIES).map(([body, make]) => {
    const text = make()
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now()
      if (!isJson(text, 'text/html')) isWholePage(text)
      return performance.now() - start
    })
    return { body, milliseconds: Math.round(times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]) }
  })
