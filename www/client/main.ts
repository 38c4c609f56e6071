import { addCopyButton } from './copy.js'
import { connectExamples } from './examples.js'
import { connectScroll } from './scroll.js'
import { connectSearch } from './search.js'
import { connectSections } from './sections.js'

connectScroll()
document.querySelectorAll('.code').forEach(addCopyButton)
document.querySelectorAll<HTMLDetailsElement>('.sections details').forEach(connectSections)
document.querySelectorAll<HTMLElement>('#search').forEach(connectSearch)
void connectExamples([...document.querySelectorAll<HTMLElement>('.example')])
