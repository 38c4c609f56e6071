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
  ['recipes.html', 'Recipes'],
  ['frameworks.html', 'Frameworks'],
  ['reference.html', 'Reference'],
  ['switching.html', 'Switching'],
  ['troubleshooting.html', 'Troubleshooting'],
  ['editors.html', 'Editors'],
  ['evidence.html', 'Evidence'],
]

const STYLESHEETS = ['theme', 'site', 'navigation', 'code', 'example']

const PARCEL = { id: 'track-a-parcel', title: 'Track a parcel', source: readText('www/parcel.html').trim() }

interface Page {
  title: string
  content: Html
  /** The way to the top of the site. */
  root: string
  /** Only a page of the manual has these. */
  name?: string
  sections?: Html
}

const layout = ({ title, content, root, name, sections }: Page): Html => markup`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="${root}icon.svg">
  ${STYLESHEETS.map((sheet) => markup`<link rel="stylesheet" href="${root}css/${sheet}.css">`)}
  <script defer src="${root}js/client.js"></script>
</head>
<body>
  <a class="skip" href="#content">Skip to the content</a>
  <header>
    <a class="brand" href="${root}index.html"><img src="${root}icon.svg" alt="" width="20" height="20">response-targets</a>
    <nav aria-label="Manual">
      ${NAVIGATION.map(([page, label]) => markup`<a href="${root}docs/${page}"${page === name && markup` aria-current="page"`}>${label}</a>`)}
    </nav>
  </header>
  <div class="columns">${sections ?? ''}<main id="content">${content}</main></div>
</body>
</html>`

function homePage(): Html {
  const recipes = examplesOf('docs/recipes.md')
  const content = markup`
    <h1>Each response lands where it belongs</h1>
    <p class="lead">An extension for htmx 1.9, 2 and 4. Name a status in an attribute, and say where that response goes. One fallback catches the rest.</p>
    ${downloads()}
    <p>The package is not published yet. Put one file on your site, load it after htmx, and follow <a href="docs/guide.html">the guide</a>. This example uses the full build.</p>
    ${liveExample(PARCEL, '')}
    <h2>More to try</h2>
    <ul class="cards">${recipes.map(({ id, title }) => markup`<li><a href="docs/recipes.html#${id}">${title}</a></li>`)}</ul>`
  return layout({ title: 'response-targets for htmx', content, root: '' })
}

function manualPage(file: string): Html {
  const root = '../'
  const examples = LIVE_FILES.includes(file) ? examplesOf(file) : []
  const content = renderMarkdown(file, (code, language) => {
    const example = examples.find(({ source }) => source === code)
    return example ? liveExample(example, root) : codeBlock(code, language)
  })
  const sections = sectionList(headingsOf(file))
  return layout({ title: `${titleOf(file)} · response-targets`, content, root, name: pageNameOf(file), sections })
}

export function pages(): SiteFiles {
  const files: SiteFiles = { 'index.html': homePage().text }
  for (const file of manualFiles()) files[`docs/${pageNameOf(file)}`] = manualPage(file).text
  for (const example of [PARCEL, ...LIVE_FILES.flatMap(examplesOf)]) {
    for (const version of VERSIONS) files[stagePathOf(example, version)] = stagePage(example, version).text
  }
  return files
}
