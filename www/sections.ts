// The list of a page's sections, which stays at hand while the page scrolls.
import { markup, type Html } from './html.js'
import type { Heading } from './markdown.js'

export const sectionList = (headings: Heading[]): Html => markup`
<nav class="sections" aria-label="On this page">
  <details>
    <summary>On this page</summary>
    <ul>${headings.map(({ id, title, depth }) => markup`<li class="depth-${depth}"><a href="#${id}">${title}</a></li>`)}</ul>
  </details>
</nav>`
