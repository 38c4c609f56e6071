// Answers the debug build's questions about htmx when there is no real request, in the same terms for every version.
import { isHtmx4, type AnyHtmx } from '../adapters/any-htmx.js'
import type { Api, Htmx2 } from '../adapters/htmx2/types.js'
import { statusHandlingOf } from '../adapters/htmx4/routing.js'
import type { Htmx4 } from '../adapters/htmx4/types.js'
import type { Core } from '../htmx/core.js'
import { NAME } from '../htmx/name.js'
import type { Config } from '../htmx/options.js'
import { attributeOf, withMetaCharacter } from '../lookup/names.js'
import { selfAndAncestors } from '../lookup/tree.js'

export interface CoreView extends Core {
  htmx: AnyHtmx
  config: Config
  /** The value of one of htmx's own attributes for an element, inherited as this version does it. */
  inherited(element: Element, name: string): string
  /** Whether htmx swaps a response with this status when nothing routes it. */
  swaps(status: number): boolean
  /** The value of the `hx-status:` attribute that htmx 4 would apply. */
  statusAttribute(source: Element, status: number): string
}

export const viewOf = (htmx: AnyHtmx): CoreView => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx))

function viewOfHtmx2(htmx: Htmx2): CoreView {
  let api!: Api
  // htmx hands its internals only to an extension.
  htmx.defineExtension(`${NAME}-debug`, { init: (coreApi: Api): void => void (api = coreApi) })
  htmx.removeExtension(`${NAME}-debug`)
  return {
    htmx,
    // This is a getter, because a page may replace the whole `htmx.config` object.
    get config(): Config {
      return htmx.config
    },
    find: api.querySelectorExt,
    inherited: (element: Element, name: string): string => api.getClosestAttributeValue(element, name) || '',
    statusAttribute: (): string => '',
    swaps(status: number): boolean {
      const handling = htmx.config.responseHandling
      if (!handling) return status < 400 && status !== 204
      return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap
    },
  }
}

// `htmx.config.extensions` might refuse a second extension, so this view does not use htmx 4's internal API.
function viewOfHtmx4(htmx: Htmx4): CoreView {
  const { config } = htmx
  function inherited(element: Element, name: string): string {
    const spelled = (text: string): string => withMetaCharacter(text, config).slice('hx-'.length)
    const valueOn = (holder: Element): string =>
      ((holder === element || config.implicitInheritance) && attributeOf(holder, spelled(name), config)) ||
      attributeOf(holder, spelled(`${name}:inherited`), config)
    return selfAndAncestors(element).map(valueOn).find(Boolean) ?? ''
  }
  return {
    htmx,
    config,
    find: (from, selector) => htmx.find(from, selector),
    inherited,
    swaps: (status: number): boolean => statusHandlingOf(htmx, () => '', document.body, status) !== false,
    statusAttribute: (source: Element, status: number): string =>
      statusHandlingOf(htmx, inherited, source, status) || '',
  }
}
