// The page of its own that a recipe runs in, since recipes put rules on <body>.
import { Html, markup } from './html.js'
import { readRecipes, type Recipe } from './markdown.js'

/** Deferred, so that htmx finds a configuration tag that comes after them. */
export const htmxScripts = (version: string): Html =>
  markup`<script defer src="/htmx-${version}.js"></script><script defer src="/response-targets.debug.js"></script>`

export const stylesheets = (...names: string[]): Html =>
  markup`${names.map((name) => markup`<link rel="stylesheet" href="/${name}.css">`)}`

const USUAL_LOOK = stylesheets('theme', 'stage')

/** The banners look as they would on a reader's site. */
const OWN_LOOKS: Record<string, Html> = {
  'one-error-banner-for-the-whole-site': stylesheets('bare'),
  'the-banner-in-bootstrap-5': stylesheets('bootstrap', 'bare'),
  'the-banner-in-tailwind-4': stylesheets('tailwind', 'bare'),
  'a-toast-library': markup`${USUAL_LOOK}${stylesheets('toastify')}<script src="/toastify.js"></script>`,
}

export const stagePage = ({ id, title, source }: Recipe, version: string): Html => markup`<!doctype html>
<html lang="en" class="stage"><meta charset="utf-8"><title>${title}</title>
${OWN_LOOKS[id] ?? USUAL_LOOK}${htmxScripts(version)}
${new Html(source)}`

/** Where the good link of the boosted recipe leads: the same page under another heading. */
export function articlePage(heading: string, version: string): Html {
  const recipe = readRecipes().find(({ source }) => source.includes('/articles/'))!
  const source = recipe.source.replace(/<h1>.*<\/h1>/, () => markup`<h1>${heading}</h1>`.text)
  return stagePage({ ...recipe, source }, version)
}
