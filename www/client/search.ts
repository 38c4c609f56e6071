/** From pagefind-ui.js, which only the search page loads. */
declare const PagefindUI: new (options: object) => { triggerSearch(query: string): void }

/** `hx-target-404` and `hx-target` both name the entry `hx-target-*`. */
function namesEntry(query: string, title: string): boolean {
  const words = query
    .trim()
    .toLowerCase()
    .replace(/^data-/, '')
  return title.endsWith('-*') ? `${words}-`.startsWith(title.slice(0, -1)) : words === title
}

function showEntries(list: Element, query: string): void {
  for (const item of list.querySelectorAll('li')) item.hidden = !namesEntry(query, item.firstChild!.textContent!)
}

/** The query is kept in the URL, so that Back returns to the results. */
function start(element: HTMLElement): void {
  const root = new URL('.', location.href).pathname
  const search = new PagefindUI({
    element,
    baseUrl: root,
    bundlePath: `${root}pagefind/`,
    autofocus: true,
    showImages: false,
    showSubResults: true,
  })
  const field = element.querySelector('input')!
  const entries = document.querySelector('#entries')!
  const query = new URLSearchParams(location.search).get('q') ?? ''
  element.querySelector('.pagefind-ui__drawer')!.before(entries)
  field.ariaLabel = 'Search the manual'
  field.addEventListener('input', () => {
    history.replaceState(null, '', `?${new URLSearchParams({ q: field.value })}`)
    showEntries(entries, field.value)
  })
  element.querySelector('.pagefind-ui__search-clear')!.addEventListener('click', () => showEntries(entries, ''))
  showEntries(entries, query)
  search.triggerSearch(query)
}

async function checkIndex({ dataset }: HTMLElement): Promise<void> {
  const responses = await Promise.all(dataset.indexFiles!.split(' ').map((path) => fetch(path, { method: 'HEAD' })))
  if (!responses.every(({ ok }) => ok)) throw new Error('A file of the search index is missing')
}

export async function connectSearch(element: HTMLElement): Promise<void> {
  function showError(): void {
    element.hidden = true
    document.querySelector<HTMLElement>('#search-error')!.hidden = false
  }
  addEventListener('offline', () => void checkIndex(element).catch(showError))
  try {
    start(element)
    await checkIndex(element)
  } catch {
    showError()
  }
}
