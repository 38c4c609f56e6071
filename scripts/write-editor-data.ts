// Writes the table of attributes in the formats of VS Code and of JetBrains.
import { readFileSync, writeFileSync } from 'node:fs'
import { ASPECT_NAMES, type Aspect } from '../src/aspects/table.js'
import { ATTRIBUTES, RESPONSE_RETRY, RESPONSE_TEXT, textOf } from './attribute-table.js'

const ANY_STATUS = '([2-5][0-9][0-9x*]|[2-5](xx?|\\*\\*?)|x(xx)?|\\*(\\*\\*)?|error|network|timeout)'

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))
const write = (file: string, data: object): void => writeFileSync(`dist/${file}`, `${JSON.stringify(data, null, 2)}\n`)
const markdown = (value: string): object => ({ kind: 'markdown', value })

write('html-custom-data.json', {
  version: 1.1,
  globalAttributes: [
    ...ATTRIBUTES.map(({ name, aspect, description }) => ({
      name,
      description: markdown(description),
      valueSet: `hx-${aspect}-status`,
    })),
    { ...RESPONSE_TEXT, description: markdown(RESPONSE_TEXT.description) },
    // The value set "v" stands for an attribute that takes no value.
    { ...RESPONSE_RETRY, description: markdown(RESPONSE_RETRY.description), valueSet: 'v' },
  ],
  valueSets: ASPECT_NAMES.map((aspect) => ({ name: `hx-${aspect}-status`, values: textOf(aspect).values })),
})

/** A list of values is closed in this format, so it ends with a pattern for modifiers and the styles of extensions. */
const swapStyles = (aspect: Aspect): object =>
  aspect === 'swap'
    ? { value: { type: 'enum' }, values: [...textOf(aspect).values, { name: 'other style', pattern: { regex: '.+' } }] }
    : {}

write('web-types.json', {
  $schema: 'https://json.schemastore.org/web-types',
  name,
  version,
  'description-markup': 'markdown',
  contributions: {
    html: {
      attributes: [
        ...ATTRIBUTES.map(({ name, aspect, description }) => ({ name, description, ...swapStyles(aspect) })),
        { name: RESPONSE_TEXT.name, description: RESPONSE_TEXT.description },
        { ...RESPONSE_RETRY, value: { kind: 'no-value' } },
        ...ASPECT_NAMES.map((aspect) => ({
          name: `hx-${aspect}-<status>`,
          pattern: { regex: `(data-)?hx-${aspect}-${ANY_STATUS}(:inherited)?` },
          priority: 'low',
          description: `On this status, ${textOf(aspect).effect}.`,
          ...swapStyles(aspect),
        })),
      ],
    },
  },
})
