// Tailwind has no stylesheet to copy, so the site and the tests build one.
import { compile } from '@tailwindcss/node'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** What Tailwind builds for a project that has this markup. */
export async function tailwindFor(markup: string): Promise<string> {
  const compiler = await compile('@import "tailwindcss";', { base: root, onDependency: (): void => {} })
  return compiler.build([...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, classes]) => classes.split(/\s+/)))
}
