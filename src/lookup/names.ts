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

const prefixOf = ({ prefix }: Config): string => prefix || 'data-hx-'

export const withMetaCharacter = (name: string, { metaCharacter }: Config): string =>
  name.replaceAll(':', metaCharacter || ':')

export const isHtmxAttribute = (attribute: string, config: Config): boolean =>
  attribute.includes('hx-') || attribute.startsWith(prefixOf(config))

export function bareNameOf(attribute: string, config: Config): string {
  const prefix = [prefixOf(config), 'data-hx-'].find((one) => attribute.startsWith(one))
  const suffix = [':inherited', withMetaCharacter(':inherited', config)].find((one) => attribute.endsWith(one))
  const name = suffix ? attribute.slice(0, -suffix.length) : attribute
  return prefix ? name.replace(prefix, 'hx-') : name
}

/** The names that have the form of a rule. Of two spellings of one name, the plainer comes first. */
export function ruleNamesAmong(attributes: string[], config: Config): RuleName[] {
  const names: RuleName[] = []
  for (const attribute of attributes) {
    const bareName = bareNameOf(attribute, config)
    const [, aspect, pattern] = RULE_NAME.exec(bareName) ?? []
    if (aspect) names.push({ attribute, bareName, aspect: aspect as Aspect, pattern })
  }
  const ornamentOf = ({ attribute }: RuleName): number =>
    (attribute.startsWith('hx-') ? 0 : 1) + (attribute.endsWith('inherited') ? 2 : 0)
  return names.sort((a, b) => ornamentOf(a) - ornamentOf(b))
}

/** The value of an `hx-` attribute, under any of its prefixes. */
export const attributeOf = (element: Element, name: string, config: Config = {}): string =>
  element.getAttribute(name) ||
  element.getAttribute(`data-${name}`) ||
  element.getAttribute(name.replace('hx-', prefixOf(config))) ||
  ''
