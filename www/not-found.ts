// The page for a wrong URL. A host serves it at any depth, so it cannot name the site's other files.
import { readText } from './files.js'
import { Html, markup } from './html.js'

/** The site may be under any path. Its top is the nearest folder that has the service worker. */
const FIND_FRONT_PAGE = `(async () => {
  for (let folder = new URL('.', location.href); folder.pathname !== '/'; folder = new URL('..', folder)) {
    const { ok } = await fetch(new URL('worker.js', folder), { method: 'HEAD' })
    if (ok) return (document.querySelector('a').href = folder)
  }
})()`

export const notFoundPage = (): Html => markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Page not found · response-targets</title>
<style>${new Html(readText('www/styles/theme.css'))} main { max-width: 40rem; margin: 3rem auto; padding: 0 1.25rem }</style>
<main>
  <h1>Page not found</h1>
  <p>There is no page at this URL. <a href="/">Go to the front page</a>, which has the menu and the search.</p>
</main>
<script>${new Html(FIND_FRONT_PAGE)}</script>
</html>`
