// The order of the manual's pages, and the links between them.
import { markup, type Html } from './html.js'

const NAVIGATION = [
  ['readme.html', 'Install'],
  ['guide.html', 'Guide'],
  ['existing-apps.html', 'Checklist'],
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
  ['changelog.html', 'Changelog'],
]

export const menu = (root: string, name?: string): Html => markup`<nav id="menu" aria-label="Manual" popover>
  ${NAVIGATION.map(([page, label]) => markup`<a href="${root}docs/${page}"${page === name && markup` aria-current="page"`}>${label}</a>`)}
</nav>`

/** The last page, and any that is not in the menu, leads on to the first. */
export function onwardLinks(root: string, name?: string): Html {
  const index = NAVIGATION.findIndex(([page]) => page === name)
  const [page, label] = NAVIGATION[(index + 1) % NAVIGATION.length]
  return markup`<nav class="onward" aria-label="Onward" data-pagefind-ignore>
    <a href="#header">Back to the menu</a> <a href="${root}docs/${page}" rel="next">Next: ${label}</a>
  </nav>`
}
