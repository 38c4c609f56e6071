import { holdScroll, isReturning, releaseScroll } from './scroll.js'

/** From pagefind-ui.js, which only the search page loads. */
declare const PagefindUI: new (options: object) => { triggerSearch(query: string): void }

/** The manual is small, so every result is listed at once. */
const MORE_THAN_ALL_PAGES = 100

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

/** The query is kept in the URL and the place in the tab's storage, so that Back returns to both. */
function start(element: HTMLElement): void {
  const root = new URL('.', location.href).pathname
  const query = new URLSearchParams(location.search).get('q') ?? ''
  const place = isReturning() ? Number(sessionStorage.getItem(location.href)) : 0
  const search = new PagefindUI({
    element,
    baseUrl: root,
    bundlePath: `${root}pagefind/`,
    autofocus: !place,
    pageSize: MORE_THAN_ALL_PAGES,
    showImages: false,
    showSubResults: true,
  })
  const field = element.querySelector('input')!
  const entries = document.querySelector('#entries')!
  element.querySelector('.pagefind-ui__drawer')!.before(entries)
  field.ariaLabel = 'Search the manual'

  field.addEventListener('input', () => {
    releaseScroll()
    history.replaceState(null, '', field.value ? `?${new URLSearchParams({ q: field.value })}` : location.pathname)
    showEntries(entries, field.value)
  })
  addEventListener('pagehide', () => sessionStorage.setItem(location.href, `${scrollY}`))
  replaceClearing(element, field)

  showEntries(entries, query)
  search.triggerSearch(query)
  if (place) holdScroll(() => scrollTo(0, place))
}

/** Pagefind's own Escape and Clear drop the focus, and fire no `input`. */
function replaceClearing(element: HTMLElement, field: HTMLInputElement): void {
  function clear(event: Event): void {
    event.stopPropagation()
    field.value = ''
    field.dispatchEvent(new Event('input'))
    field.focus()
  }
  element.addEventListener('keydown', (event) => event.key === 'Escape' && clear(event), true)
  element.querySelector('.pagefind-ui__search-clear')!.addEventListener('click', clear, true)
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
