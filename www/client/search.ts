/** From pagefind-ui.js, which only the search page loads. */
declare const PagefindUI: new (options: object) => { triggerSearch(query: string): void }

/** The query is kept in the URL, so that Back returns to the results. */
export function connectSearch(element: Element): void {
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
  field.ariaLabel = 'Search the manual'
  field.addEventListener('input', () => history.replaceState(null, '', `?${new URLSearchParams({ q: field.value })}`))
  search.triggerSearch(new URLSearchParams(location.search).get('q') ?? '')
}
