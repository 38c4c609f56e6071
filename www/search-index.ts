// The search index, which Pagefind's script reads in pieces from any static host.
import { close, createIndex } from 'pagefind'
import type { SiteFiles } from './files.js'

/** Pagefind indexes only the pages that have `data-pagefind-body`. */
export async function searchIndexFor(pages: SiteFiles): Promise<SiteFiles> {
  try {
    const { index, errors } = await createIndex()
    if (!index) throw new Error(`Pagefind did not start: ${errors.join(', ')}`)
    for (const [sourcePath, content] of Object.entries(pages))
      await index.addHTMLFile({ sourcePath, content: `${content}` })
    const { files } = await index.getFiles()
    return Object.fromEntries(files.map(({ path, content }) => [`pagefind/${path}`, Buffer.from(content)]))
  } finally {
    await close()
  }
}

/** Pagefind reports no results, and no error, if one of these does not load. */
export const essentialFilesOf = (index: SiteFiles): string[] =>
  Object.keys(index).filter((path) =>
    /(pagefind\.js|entry\.json|\.en\.pagefind|\.pf_(meta|index|fragment))$/.test(path),
  )
