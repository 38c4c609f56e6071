// What editors say about the attributes. Both editor formats come from here.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import type { StatusPattern } from '../src/aspects/attributes.js'
import { RESPONSE_VALUES } from '../src/aspects/response-values.js'
import { ASPECT_NAMES, ASPECTS, type Aspect } from '../src/aspects/table.js'

export interface AspectText {
  /** Goes on from "On a 404 Not Found,". */
  effect: string
  /** Suggestions, not the only values allowed. */
  values: { name: string; description: string }[]
}

const parse = (path: string): ts.SourceFile =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)

const ASPECT_TABLE = parse('src/aspects/table.ts')
const RESPONSE_VALUE_TABLE = parse('src/aspects/response-values.ts')

/** The descriptions are the comments on the rows of a table in `src/aspects/`, where they add nothing to the bundle. */
function commentOn(row: string, table: ts.SourceFile): ts.JSDoc {
  const findRow = (node: ts.Node): ts.Node | undefined =>
    ts.isPropertyAssignment(node) && node.name.getText().replaceAll("'", '') === row
      ? node
      : ts.forEachChild(node, findRow)
  const comment = ts.getJSDocCommentsAndTags(findRow(table)!).find(ts.isJSDoc)
  if (!comment) throw new Error(`The row for ${row} in ${table.fileName} has no comment for editors`)
  return comment
}

export function textOf(aspect: Aspect): AspectText {
  const { comment, tags = [] } = commentOn(aspect, ASPECT_TABLE)
  const values = tags.map((tag) => {
    const [name, ...words] = `${tag.comment}`.split(' ')
    return { name, description: words.join(' ') }
  })
  if (!ASPECTS[aspect].takesUnset)
    values.push({ name: 'unset', description: 'Do not inherit this attribute from an ancestor.' })
  return { effect: `${comment}`, values }
}

const STATUSES = {
  '200': 'a 200 OK',
  '201': 'a 201 Created',
  '204': 'a 204 No Content',
  '400': 'a 400 Bad Request',
  '401': 'a 401 Unauthorized',
  '403': 'a 403 Forbidden',
  '404': 'a 404 Not Found',
  '409': 'a 409 Conflict',
  '410': 'a 410 Gone',
  '413': 'a 413 Content Too Large',
  '422': 'a 422 Unprocessable Content',
  '429': 'a 429 Too Many Requests',
  '500': 'a 500 Internal Server Error',
  '502': 'a 502 Bad Gateway',
  '503': 'a 503 Service Unavailable',
  '504': 'a 504 Gateway Timeout',
  '2xx': 'a status from 200 to 299',
  '4xx': 'a status from 400 to 499',
  '5xx': 'a status from 500 to 599',
  error: 'a status from 400 to 599, a failed connection or a timeout',
  network: 'a failed connection or a timeout',
  timeout: 'a timeout',
} satisfies Partial<Record<StatusPattern, string>>

export interface Attribute {
  name: string
  aspect: Aspect
  description: string
}

function canApply(aspect: Aspect, status: string): boolean {
  const { needsResponse, needsError } = ASPECTS[aspect]
  return !(needsResponse && ['network', 'timeout'].includes(status)) && !(needsError && status.startsWith('2'))
}

export const RESPONSE_TEXT = {
  name: 'hx-response-text',
  description: 'In a fallback message or a template, show this value of the response as text.',
  values: Object.keys(RESPONSE_VALUES).map((name) => {
    const { comment, tags } = commentOn(name, RESPONSE_VALUE_TABLE)
    return { name: name + (tags?.[0].comment ?? ''), description: `${comment}` }
  }),
}

export const RESPONSE_RETRY = {
  name: 'hx-response-retry',
  description: 'In a fallback message or a template, a click on this element sends what has failed again.',
}

export const ATTRIBUTES: Attribute[] = ASPECT_NAMES.flatMap((aspect) => {
  const { effect } = textOf(aspect)
  return Object.entries(STATUSES)
    .filter(([status]) => canApply(aspect, status))
    .map(([status, when]) => ({
      name: `hx-${aspect}-${status}`,
      aspect,
      description: `On ${when}, ${effect}.`,
    }))
})
