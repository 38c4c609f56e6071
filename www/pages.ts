import { codeBlock } from './code.js'
import { downloads } from './downloads.js'
import { liveExample } from './example.js'
import { readText, VERSIONS, type SiteFiles } from './files.js'
import { markup, type Html } from './html.js'
import { examplesOf, headingsOf, LIVE_FILES, manualFiles, pageNameOf, renderMarkdown, titleOf } from './markdown.js'
import { sectionList } from './sections.js'
import { stagePage, stagePathOf } from './stage.js'

const NAVIGATION = [
  ['readme.html', 'Install'],
  ['guide.html', 'Guide'],
  ['messages.html', 'Messages'],
  ['retrying.html', 'Retrying'],
  ['sessions.html', 'Sessions'],
  ['recipes.html', 'Recipes'],
  ['frameworks.html', 'Frameworks'],
  ['reference.html', 'Reference'],
  ['switching.html', 'Switching'],
  ['troubleshooting.html', 'Troubleshooting'],
  ['editors.html', 'Editors'],
  ['evidence.html', 'Evidence'],
]

const STYLESHEETS = ['theme', 'site', 'navigation', 'code', 'example']

const INTRO = { id: 'show-an-order', title: 'Show an order', source: readText('www/intro.html').trim() }
const PARCEL = { id: 'track-a-parcel', title: 'Track a parcel', source: readText('www/parcel.html').trim() }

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
  <header>
    <a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="20" height="20">response-targets</a>
    <nav id="menu" aria-label="Manual" popover>
      ${NAVIGATION.map(([page, label]) => markup`<a href="${root}docs/${page}"${page === name && markup` aria-current="page"`}>${label}</a>`)}
    </nav>
    <a class="search" href="${root}search.html">Search</a>
    <button type="button" popovertarget="menu">Menu</button>
  </header>
  <div class="columns">${sections ?? ''}<main id="content"${!!name && ' data-pagefind-body'}>${content}</main></div>
</body>
</html>`

function homePage(): Html {
  const recipes = examplesOf('docs/recipes.md')
  const content = markup`
    <h1>Each response lands where it belongs</h1>
    <p class="lead">An htmx extension. Name a status in an attribute, and say where that response goes.</p>
    ${liveExample(INTRO, { root: '', isIntro: true })}
    <h2>Download</h2>
    <p>Each script works with htmx 1.9, 2 and 4. The package is not published yet, so put the file on your site and load it after htmx. Then follow <a href="docs/guide.html">the guide</a>.</p>
    ${downloads()}
    <h2>Catch every other failure</h2>
    <p>With the full build, one fallback handles a proxy's error page, a dropped connection or an expired session. Choose how the server answers, and press Track.</p>
    ${liveExample(PARCEL, { root: '' })}
    <h2>More to try</h2>
    <ul class="cards">${recipes.map(({ id, title }) => markup`<li><a href="docs/recipes.html#${id}">${title}</a></li>`)}</ul>`
  return layout({ title: 'response-targets for htmx', content, root: '' })
}

function manualPage(file: string): Html {
  const root = '../'
  const examples = LIVE_FILES.includes(file) ? examplesOf(file) : []
  const content = renderMarkdown(file, (code, language) => {
    const index = examples.findIndex(({ source }) => source === code)
    if (index < 0) return codeBlock(code, language)
    return liveExample(examples[index], { root, earlier: file === 'docs/guide.md' ? examples[index - 1] : undefined })
  })
  const sections = sectionList(headingsOf(file))
  return layout({ title: `${titleOf(file)} · response-targets`, content, root, name: pageNameOf(file), sections })
}

function searchPage(): Html {
  const head = markup`<link rel="stylesheet" href="pagefind/pagefind-ui.css"><link rel="stylesheet" href="css/search.css">
  <script src="pagefind/pagefind-ui.js"></script>`
  const content = markup`<h1>Search the manual</h1><div id="search"></div><noscript>The search needs JavaScript.</noscript>`
  return layout({ title: 'Search · response-targets', content, root: '', head })
}

export function pages(): SiteFiles {
  const files: SiteFiles = { 'index.html': homePage().text, 'search.html': searchPage().text }
  for (const file of manualFiles()) files[`docs/${pageNameOf(file)}`] = manualPage(file).text
  for (const example of [INTRO, PARCEL, ...LIVE_FILES.flatMap(examplesOf)]) {
    for (const version of VERSIONS) files[stagePathOf(example, version)] = stagePage(example, version).text
  }
  return files
}
