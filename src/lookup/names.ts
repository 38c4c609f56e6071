// How the attributes are spelt. On htmx 4, `config.prefix` and `config.metaCharacter` add spellings.
import { ASPECT_NAMES, type Aspect } from '../aspects/table.js'
import type { Config } from '../setup/options.js'

/** An attribute's name, taken apart. */
export interface RuleName {
  /** The name as it is written. */
  attribute: string
  /** The name with `hx-` and without `:inherited`, as `hx-disinherit` and `hx-inherit` list it. */
  bareName: string
  aspect: Aspect
  pattern: string
}

const RULE_NAME = new RegExp(`^hx-(${ASPECT_NAMES.join('|')})-(.+)`)

export const withMetaCharacter = (name: string, { metaCharacter }: Config): string =>
  metaCharacter ? name.replaceAll(':', metaCharacter) : name

export const isHtmxAttribute = (attribute: string, { prefix }: Config): boolean =>
  attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix))

function withPlainPrefix(attribute: string, { prefix }: Config): string {
  if (prefix && attribute.startsWith(prefix)) return `hx-${attribute.slice(prefix.length)}`
  return attribute.startsWith('data-hx-') ? attribute.slice('data-'.length) : attribute
}

export function bareNameOf(attribute: string, config: Config): string {
  const name = withPlainPrefix(attribute, config)
  const suffix = name.endsWith(':inherited') ? ':inherited' : withMetaCharacter(':inherited', config)
  return name.endsWith(suffix) ? name.slice(0, -suffix.length) : name
}

const ornamentOf = ({ attribute }: RuleName): number =>
  (attribute.startsWith('hx-') ? 0 : 1) + (attribute.endsWith('inherited') ? 2 : 0)

/** The names that have the form of a rule. Of two spellings of one name, the plainer comes first. */
export function ruleNamesAmong(attributes: string[], config: Config): RuleName[] {
  const names: RuleName[] = []
  for (const attribute of attributes) {
    const bareName = bareNameOf(attribute, config)
    const match = RULE_NAME.exec(bareName)
    if (match) names.push({ attribute, bareName, aspect: match[1] as Aspect, pattern: match[2] })
  }
  return names.sort((a, b) => ornamentOf(a) - ornamentOf(b))
}

/** The value of an `hx-` attribute, under any of its prefixes. */
export const attributeOf = (element: Element, name: string, { prefix }: Config = {}): string =>
  element.getAttribute(name) ||
  element.getAttribute(`data-${name}`) ||
  (prefix && element.getAttribute(name.replace('hx-', prefix))) ||
  ''
