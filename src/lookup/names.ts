// How the attributes are spelled. On htmx 4, `config.prefix` and `config.metaCharacter` add spellings.
import type { Config } from '../htmx/options.js'

/**
 * Any word matches as an aspect, so that the lite build can report one that it lacks. `hx-on-` and `hx-status-` belong
 * to htmx.
 */
const RULE_NAME = /^(?:data-)?(hx-(?!on-|status-)(\w+(?:-url)?)-(.+?))(.inherited)?$/

/** The bare name has no `data-` and no `:inherited`. `hx-disinherit` and `hx-inherit` list that form. */
export type RuleName = [attribute?: string, bareName?: string, aspect?: string, pattern?: string]

/** Splits an attribute's name into its parts. The result is empty unless the name has the form of a rule. */
export function ruleNameOf(attribute: string, { prefix }: Config): RuleName {
  let parts = RULE_NAME.exec(attribute)
  if (!parts && prefix) parts = RULE_NAME.exec(attribute.replace(prefix, 'hx-'))
  return (parts ?? []) as RuleName
}

export const withMetaCharacter = (name: string, { metaCharacter }: Config): string =>
  name.replaceAll(':', metaCharacter || ':')

export const isHtmxAttribute = (attribute: string, { prefix }: Config): boolean =>
  attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix))

/** What follows the prefix in the name of an attribute that htmx reads. It is empty for any other attribute. */
export function withoutPrefix(attribute: string, { prefix }: Config): string {
  const start = ['hx-', 'data-hx-', prefix].find((one) => one && attribute.startsWith(one))
  return start ? attribute.slice(start.length) : ''
}

/**
 * If one element has two spellings of a rule, the lower rank wins: the shorter name, and `hx-` before any other prefix.
 */
export const spellingRankOf = (attribute: string): number => attribute.length + (attribute.startsWith('hx-') ? 0 : 3)

/** The value of `hx-<name>`, under any of its prefixes. */
export const attributeOf = (element: Element, name: string, { prefix }: Config = {}): string =>
  element.getAttribute(`hx-${name}`) ||
  element.getAttribute(`data-hx-${name}`) ||
  (prefix && element.getAttribute(prefix + name)) ||
  ''
