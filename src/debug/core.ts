// The questions that the debug build asks of a core, in terms that suit them all.
import type { Api, Htmx2 } from '../cores/htmx2-types.js'
import type { Htmx4 } from '../cores/htmx4-types.js'
import { isHtmx4, type Core } from '../cores/index.js'
import { NAME } from '../report.js'
import { attributeOf } from '../rules.js'
import type { Resolver } from '../selectors.js'
import { patternsFor } from '../status.js'
import { lineOf } from './elements.js'

export interface CoreView {
  htmx: Core
  resolve: Resolver
  /** The value of one of the core's own attributes for an element, inherited as this core does it. */
  inherited(element: Element, name: string): string
  /** Whether the core swaps a response with this status when nothing routes it. */
  swaps(status: number): boolean
}

export const viewOf = (htmx: Core): CoreView => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx))

function viewOfHtmx2(htmx: Htmx2): CoreView {
  let api!: Api
  // The core hands its internals only to an extension.
  htmx.defineExtension(`${NAME}-debug`, { init: (coreApi: Api): void => void (api = coreApi) })
  htmx.removeExtension(`${NAME}-debug`)
  return {
    htmx,
    resolve: api.querySelectorExt,
    inherited: (element, name) => api.getClosestAttributeValue(element, name) || '',
    swaps(status: number): boolean {
      const handling = htmx.config.responseHandling
      if (!handling) return status < 400 && status !== 204
      return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap
    },
  }
}

// A page's list of approved extensions would refuse a second one, so this view does without the core's internals.
function viewOfHtmx4(htmx: Htmx4): CoreView {
  return {
    htmx,
    resolve: (from, selector) => htmx.find(from, selector),
    inherited(element: Element, name: string): string {
      const valueOn = (holder: Element): string =>
        ((holder === element || htmx.config.implicitInheritance) && attributeOf(holder, name)) ||
        attributeOf(holder, `${name}:inherited`)
      return lineOf(element).map(valueOn).find(Boolean) ?? ''
    },
    swaps: (status) => !htmx.config.noSwap.some((pattern) => patternsFor(status, 'x').includes(`${pattern}`)),
  }
}

export const isOlderThan = ({ htmx }: CoreView, version: string): boolean =>
  htmx.version.localeCompare(version, 'en', { numeric: true }) < 0
