// What the debug build asks of htmx when there is no request to ask, in terms that suit every version.
import { coreOf, type Core } from '../cores/core.js'
import type { Api, Htmx2 } from '../cores/htmx2/types.js'
import type { Htmx4 } from '../cores/htmx4/types.js'
import { isHtmx4, type AnyHtmx } from '../cores/index.js'
import { attributeOf } from '../lookup/names.js'
import { patternsFor } from '../lookup/outcome.js'
import { NAME } from '../setup/name.js'
import { selfAndAncestors } from './elements.js'

export interface CoreView extends Core {
  htmx: AnyHtmx
  /** The value of one of htmx's own attributes for an element, inherited as this version does it. */
  inherited(element: Element, name: string): string
  /** Whether htmx swaps a response with this status when nothing routes it. */
  swaps(status: number): boolean
}

export const viewOf = (htmx: AnyHtmx): CoreView => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx))

function viewOfHtmx2(htmx: Htmx2): CoreView {
  let api!: Api
  // htmx hands its internals only to an extension.
  htmx.defineExtension(`${NAME}-debug`, { init: (coreApi: Api): void => void (api = coreApi) })
  htmx.removeExtension(`${NAME}-debug`)
  return Object.assign(coreOf(htmx, api.querySelectorExt), {
    htmx,
    inherited: (element: Element, name: string): string => api.getClosestAttributeValue(element, name) || '',
    swaps(status: number): boolean {
      const handling = htmx.config.responseHandling
      if (!handling) return status < 400 && status !== 204
      return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap
    },
  })
}

// A page's list of approved extensions would refuse a second one, so this view does without htmx's internals.
function viewOfHtmx4(htmx: Htmx4): CoreView {
  const core = coreOf(htmx, (from, selector) => htmx.find(from, selector))
  return Object.assign(core, {
    htmx,
    inherited(element: Element, name: string): string {
      const valueOn = (holder: Element): string =>
        ((holder === element || htmx.config.implicitInheritance) && attributeOf(holder, name)) ||
        attributeOf(holder, `${name}:inherited`)
      return selfAndAncestors(element).map(valueOn).find(Boolean) ?? ''
    },
    swaps: (status: number): boolean =>
      !htmx.config.noSwap.some((pattern) => patternsFor(status, 'x').includes(`${pattern}`)),
  })
}
