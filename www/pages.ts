import { codeBlock } from './code.js'
import { exampleInFrame, exampleInPage } from './example.js'
import { readText, STYLESHEETS } from './files.js'
import { markup, type Html } from './html.js'
import { headingsOf, manualFiles, readRecipes, RECIPES_FILE, renderMarkdown, titleOf, urlOf } from './markdown.js'
import { sectionList } from './sections.js'
import { htmxScripts, stagePage, stylesheets } from './stage.js'

const NAVIGATION = [
  ['/docs/readme', 'Install'],
  ['/docs/recipes', 'Recipes'],
  ['/docs/frameworks', 'Frameworks'],
  ['/docs/reference', 'Reference'],
  ['/docs/switching', 'Switching'],
  ['/docs/troubleshooting', 'Troubleshooting'],
  ['/docs/editors', 'Editors'],
  ['/docs/evidence', 'Evidence'],
]

const layout = (
  path: string,
  title: string,
  content: Html,
  { head, sections }: { head?: Html; sections?: Html } = {},
): Html => markup`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="/icon.svg">
  ${stylesheets(...STYLESHEETS)}
  ${head ?? ''}<script defer src="/client.js"></script>
</head>
<body>
  <a class="skip" href="#content">Skip to the content</a>
  <header>
    <a class="brand" href="/"><img src="/icon.svg" alt="" width="20" height="20">response-targets</a>
    <nav aria-label="Manual">
      ${NAVIGATION.map(([url, label]) => markup`<a href="${url}"${url === path && markup` aria-current="page"`}>${label}</a>`)}
    </nav>
  </header>
  <div class="columns">${sections ?? ''}<main id="content">${content}</main></div>
</body>
</html>`

function homePage(version: string): Html {
  const parcel = { id: 'parcel', title: 'Track a parcel', source: readText('www/parcel.html').trim() }
  const content = markup`
    <h1>Each response lands where it belongs</h1>
    <p class="lead">An extension for htmx 1.9, 2 and 4. Name a status in an attribute, and say where that response goes. One fallback catches the rest.</p>
    <div class="install">${codeBlock('<script src="/js/response-targets.min.js"></script>', 'html')}</div>
    <p>The package is not published yet, so <a href="/docs/readme#install">copy the full or the lite build</a> to your site.</p>
    ${exampleInPage(parcel, version)}
    <h2>More to try</h2>
    <ul class="cards">${readRecipes().map(({ id, title }) => markup`<li><a href="/docs/recipes#${id}">${title}</a></li>`)}</ul>`
  return layout('/', 'response-targets for htmx', content, { head: htmxScripts(version) })
}

function liveRecipes(): Html {
  const recipes = readRecipes()
  return renderMarkdown(RECIPES_FILE, (code) => exampleInFrame(recipes.find(({ source }) => source === code)!))
}

function manualPage(file: string): Html {
  const content = file === RECIPES_FILE ? liveRecipes() : renderMarkdown(file)
  return layout(urlOf(file), `${titleOf(file)} · response-targets`, content, {
    sections: sectionList(headingsOf(file)),
  })
}

export function pageAt(path: string, version: string): Html | undefined {
  if (path === '/') return homePage(version)
  const file = manualFiles().find((candidate) => urlOf(candidate) === path)
  if (file) return manualPage(file)
  const recipe = readRecipes().find(({ id }) => `/try/${id}` === path)
  return recipe && stagePage(recipe, version)
}

export const errorPage = (title: string, message: string): Html =>
  layout('', title, markup`<h1>${title}</h1><p>${message}</p>`)
