import { addCopyButton } from './copy.js'
import { connectExample } from './examples.js'
import { connectSections } from './sections.js'

document.querySelectorAll('.code').forEach(addCopyButton)
document.querySelectorAll<HTMLDetailsElement>('.sections details').forEach(connectSections)
document.querySelectorAll('.example').forEach(connectExample)
