import { codeBlock } from './code.js'
import { downloads } from './downloads.js'
import { liveExample } from './example.js'
import { INTRO, LIVE_FILES, liveExamplesOf, PARCEL, versionsFor } from './examples.js'
import type { SiteFiles } from './files.js'
import { markup, type Html } from './html.js'
import { examplesOf, heading, headingsOf, manualFiles, pageNameOf, renderMarkdown, titleOf } from './markdown.js'
import { menu, onwardLinks } from './navigation.js'
import { notFoundPage } from './not-found.js'
import { sectionList } from './sections.js'
import { stagePage, stagePathOf } from './stage.js'

const STYLESHEETS = ['theme', 'site', 'navigation', 'code', 'example']

interface Page {
  title: string
  content: Html
  /** The way to the top of the site. */
  root: string
  /** Only a page of the manual has these. */
  name?: string
  sections?: Html
  head?: Html
}

/** Most readers want the guide or the reference, and few want the pages about the project. */
const SEARCH_WEIGHTS: Record<string, number> = {
  'guide.html': 5,
  'reference.html': 4,
  'frameworks.html': 0.1,
  'changelog.html': 0.1,
  'contributing.html': 0.1,
  'evidence.html': 0.1,
}

const searchAttributesOf = (name: string): Html =>
  markup` data-pagefind-body${name in SEARCH_WEIGHTS && markup` data-pagefind-weight="${SEARCH_WEIGHTS[name]}"`}`

const layout = ({ title, content, root, name, sections, head }: Page): Html => markup`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="${root}icon.svg">
  ${STYLESHEETS.map((sheet) => markup`<link rel="stylesheet" href="${root}css/${sheet}.css">`)}
  <script defer src="${root}js/client.js"></script>
  ${head ?? ''}
</head>
<body>
  <a class="skip" href="#content">Skip to the content</a>
  <header id="header">
    <a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="20" height="20">response-targets</a>
    ${menu(root, name)}
    <a class="search" href="${root}search.html">Search</a>
    <button type="button" popovertarget="menu">Menu</button>
  </header>
  <div class="columns">${sections ?? ''}<main id="content"${!!name && searchAttributesOf(name)}>${content}${onwardLinks(root, name)}</main></div>
</body>
</html>`

function homePage(): Html {
  const recipes = examplesOf('docs/recipes.md')
  const content = markup`
    <h1>Each response lands where it belongs</h1>
    <p class="lead">An htmx extension, with a target for each HTTP status and a way through any outage.</p>
    <p class="steps">Switch the server off, and check all three boxes. Then switch it on, and press Try again.</p>
    ${liveExample(INTRO, { root: '', isIntro: true })}
    <section data-pagefind-body>
    ${heading(2, 'download', 'Download')}
    <p>Each script works with htmx 1.9, 2 and 4. The package is not published yet, so put the file on your site and load it after htmx. Then follow <a href="docs/guide.html">the guide</a>.</p>
    ${downloads()}
    </section>
    ${heading(2, 'give-each-status-a-target', 'Give each status a target')}
    <p><code>hx-target-404</code> names the place for a 404, in both builds. In the full build, a fallback handles all the rest. Choose how the server answers, and press Track.</p>
    ${liveExample(PARCEL, { root: '' })}
    ${heading(2, 'more-to-try', 'More to try')}
    <ul class="cards">${recipes.map(({ id, title }) => markup`<li><a href="docs/recipes.html#${id}">${title}</a></li>`)}</ul>`
  return layout({ title: 'response-targets for htmx', content, root: '' })
}

function manualPage(file: string): Html {
  const root = '../'
  const examples = liveExamplesOf(file)
  const content = renderMarkdown(file, (code, language) => {
    const index = examples.findIndex(({ source }) => source === code)
    if (index < 0) return codeBlock(code, language)
    return liveExample(examples[index], { root, earlier: file === 'docs/guide.md' ? examples[index - 1] : undefined })
  })
  const sections = sectionList(headingsOf(file))
  return layout({ title: `${titleOf(file)} · response-targets`, content, root, name: pageNameOf(file), sections })
}

/** `indexFiles` are the files without which a search finds nothing. */
export function searchPage(indexFiles: string[]): Html {
  const head = markup`<link rel="stylesheet" href="pagefind/pagefind-ui.css"><link rel="stylesheet" href="css/search.css">
  <script src="pagefind/pagefind-ui.js"></script>`
  const entries = headingsOf('docs/reference.md').filter(({ title }) => /^(hx-|response-targets:)/.test(title))
  const content = markup`<h1>Search the manual</h1>
    <p id="search-error" role="alert" hidden>The search index could not be loaded. Check your connection and reload this page, or use the menu.</p>
    <div id="search" data-index-files="${indexFiles.join(' ')}"></div>
    <ul id="entries">${entries.map(({ id, title }) => markup`<li hidden><a href="docs/reference.html#${id}">${title}</a> in the reference</li>`)}</ul>
    <noscript>The search needs JavaScript.</noscript>`
  return layout({ title: 'Search · response-targets', content, root: '', head })
}

export function pages(): SiteFiles {
  const files: SiteFiles = { 'index.html': homePage().text, '404.html': notFoundPage().text }
  for (const file of manualFiles()) files[`docs/${pageNameOf(file)}`] = manualPage(file).text
  for (const example of [INTRO, PARCEL, ...LIVE_FILES.flatMap(liveExamplesOf)]) {
    for (const version of versionsFor(example)) files[stagePathOf(example, version)] = stagePage(example, version).text
  }
  return files
}
