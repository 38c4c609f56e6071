// The page that an example runs in. It is the page that a reader copies, with the site's URLs for its files.
import type { LiveExample } from './examples.js'
import { Html, markup } from './html.js'
import type { Example } from './markdown.js'

const stylesheet = (name: string): string => `<link rel="stylesheet" href="/css/${name}.css">\n`
const script = (name: string): string => `<script src="/js/${name}.js"></script>\n`

/** What an example needs beside htmx and the extension. */
const LIBRARIES: Record<string, string> = {
  'style-the-banner-with-bootstrap-5': stylesheet('bootstrap'),
  'style-the-banner-with-tailwind-4': stylesheet('tailwind'),
  'use-a-toast-library': stylesheet('toastify') + script('toastify'),
}

/** The scripts come after a configuration tag, which htmx 4 reads as it loads. */
export function wholePageOf({ id, source }: Example): string {
  const lacksBannerStyle = source.includes('response-banner') && !source.includes('response-targets.css')
  const tags = [
    lacksBannerStyle ? stylesheet('response-targets') : '',
    LIBRARIES[id] ?? '',
    script('htmx.min'),
    script('response-targets.min'),
  ]
  return source.replace('<body', `${tags.join('')}<body`)
}

export const stagePathOf = ({ id }: Example, version: string): string => `try/${version}/${id}.html`

/** The site must hear of the stage before htmx starts, because a request may leave as the page loads. */
const ANNOUNCEMENT = "<script>frameElement?.dispatchEvent(new Event('stage'))</script>\n"

export function stagePage(example: LiveExample, version: string): Html {
  // The examples for a CSS framework get no style of ours.
  const look = example.id.startsWith('style-the-banner')
    ? stylesheet('bare')
    : stylesheet('theme') + stylesheet('stage')
  const page = (look + wholePageOf({ ...example, source: example.inLayout ?? example.source }))
    .replace('<body', `${ANNOUNCEMENT}<body`)
    .replace('/js/htmx.min', `/js/htmx-${version}`)
    .replace('/js/response-targets.min', '/js/response-targets.debug')
    .replace(/"\/(js|css)\//g, '"../../$1/')
    // The service worker answers a navigation only if it stays below the site's path.
    .replaceAll('"/login"', '"login"')
  return markup`<!doctype html>
<html lang="en" class="stage" data-example="${example.id}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${example.title}</title>
${new Html(page)}`
}
