// Every aspect. The types, the editor data, the site and the debug checks all derive from here.
import type { Capability } from '../htmx/capabilities.js'
import type { Rule } from '../lookup/rules.js'
import { findAll, type Scope } from '../lookup/selectors.js'
import { findRedirectUrl } from './redirect.js'
import { checkedSelector, findMessage, findResettable, findTarget, findTemplate } from './resolvers.js'

export interface AspectRow<Value> {
  /** Resolves the rule's value. Returns nothing if the rule has no effect, and throws if it is broken. */
  resolve(this: void, rule: Rule, scope: Scope): Value | undefined
  /** Whether a broken rule also disables the other rules. If not, only the broken rule is skipped. */
  disablesOthers?: boolean
  /** Whether `unset` is a value for this aspect. For the others it stops inheritance. */
  takesUnset?: boolean
  /** Whether the rule applies only to errors, whatever its pattern. */
  needsError?: boolean
  /** Whether the rule has no effect after a failed connection or a timeout. */
  needsResponse?: boolean
  /** The capability that htmx must have. Without it the rule is ignored. */
  needs?: Capability
}

const asWritten = ({ value }: Rule): string => value

/** `none` wins like any other value and does nothing, so that one form can opt out of a rule of any pattern. */
const unlessNone =
  <Value>(resolve: AspectRow<Value>['resolve']): AspectRow<Value>['resolve'] =>
  (rule, scope) =>
    rule.value === 'none' ? undefined : resolve(rule, scope)

// Editors show a row's comment after "On a 404 Not Found," and offer each `@value`.
const ROWS = {
  /**
   * swap into this element
   * @value this The element that has this attribute.
   * @value default Where a success would go.
   */
  target: { resolve: findTarget, disablesOthers: true },
  /**
   * swap this way instead of `hx-swap`
   * @value innerHTML Replace the target's content.
   * @value outerHTML Replace the target itself.
   * @value textContent Replace the target's content with plain text.
   * @value beforebegin Insert before the target.
   * @value afterbegin Insert before the target's first child.
   * @value beforeend Insert after the target's last child.
   * @value afterend Insert after the target.
   * @value delete Remove the target.
   * @value none Leave the target as it is.
   */
  swap: { resolve: asWritten },
  /**
   * take this part of the response instead of `hx-select`
   * @value unset Take the whole response.
   */
  select: { resolve: checkedSelector, disablesOthers: true, takesUnset: true, needsResponse: true, needs: 'select' },
  /**
   * update the URL this way instead of `hx-push-url`
   * @value false Leave the URL as it is.
   * @value true Push the request's URL.
   */
  'push-url': { resolve: asWritten, needsResponse: true, needs: 'pushUrl' },
  /**
   * swap in the content of this `<template>`
   * @value none Do nothing, and override any less specific rule.
   */
  template: { resolve: unlessNone(findTemplate), disablesOthers: true },
  /** empty these elements first */
  clear: { resolve: findAll },
  /**
   * reset these forms or fields
   * @value this The form or field that has this attribute.
   */
  reset: { resolve: findResettable },
  /**
   * go to this URL with a full page load
   * @value true The URL that the response came from. A login page gets this page as its return URL.
   * @value none Do nothing, and override any less specific rule.
   */
  redirect: { resolve: unlessNone(findRedirectUrl) },
  /**
   * show this message if nothing else would show the error
   * @value none Do nothing, and override any less specific rule.
   */
  fallback: { resolve: unlessNone(findMessage), needsError: true },
} as const

/** What a rule decides about a response. */
export type Aspect = keyof typeof ROWS

/** A rule of an aspect that exists. */
export type KnownRule = Rule & { aspect: Aspect }

/** The resolved value of each aspect. */
export type Values = { [Name in Aspect]: NonNullable<ReturnType<(typeof ROWS)[Name]['resolve']>> }

export const ASPECTS: { [Name in Aspect]: AspectRow<Values[Name]> } = ROWS

export const ASPECT_NAMES = Object.keys(ASPECTS) as Aspect[]

export const isAspect = (name: string): name is Aspect => ASPECT_NAMES.includes(name as Aspect)

export const takesUnset = (name: string): boolean => isAspect(name) && !!ASPECTS[name].takesUnset
