import { addCopyButton } from './copy.js'
import { connectExamples } from './examples.js'
import { connectSections } from './sections.js'

document.querySelectorAll('.code').forEach(addCopyButton)
document.querySelectorAll<HTMLDetailsElement>('.sections details').forEach(connectSections)
void connectExamples([...document.querySelectorAll('.example')])
