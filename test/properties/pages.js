// Generates pages, replies and options, and runs one such case in a page that is already open.
import fc from 'fast-check'

export const SEED = 20261221

/** Unlike `fc.assert` it does not throw, so that a control can expect the property to fail. */
export async function checkProperty(property, parameters) {
  const result = await fc.check(property, { seed: SEED, includeErrorInReport: true, ...parameters })
  return { ...result, report: fc.defaultReportMessage(result) }
}

export const seldom = (arbitrary, otherwise) =>
  fc.oneof({ arbitrary: fc.constant(otherwise), weight: 4 }, { arbitrary, weight: 1 })

/** Mostly nothing, and otherwise the attribute with one of the values. */
export const attribute = (name, ...values) =>
  seldom(fc.constantFrom(...values.map((value) => `${name}="${value}"`)), '')

const BOXES = ['#a', '#b', '#c']
export const TARGETS = [
  ...[...BOXES, ...BOXES, ...BOXES],
  ...['this', 'closest section', 'find i', 'next', 'next .box', 'previous .box', '<#c/>'],
  ...['unset', 'unset', '', '#gone', 'p['],
]

/** Mostly patterns that match, so that rules compete, and a few that must not. */
function patternsNear(status) {
  if (status === 'network') return ['network', 'error', 'error', 'timeout', '*']
  const [a, b] = `${status}`
  const own = [`${status}`, `${a}${b}*`, `${a}${b}x`, `${a}*`, `${a}x`, `${a}**`, `${a}xx`]
  return [...own, '*', 'x', '***', 'xxx', 'error', '418', '3xx']
}

/** `values` maps each aspect to what its rules may say. The last level of a case is the source. */
const cases = ({ statuses, values, options }) =>
  fc.constantFrom(...statuses).chain((status) => {
    const pattern = fc.constantFrom(...patternsNear(status))
    const rule = fc.oneof(
      ...Object.entries(values).map(([aspect, choices]) => ({
        weight: aspect === 'target' ? 3 : 1,
        arbitrary: fc.record({
          prefix: seldom(fc.constant('data-'), ''),
          name: pattern.map((chosen) => `hx-${aspect}-${chosen}`),
          value: fc.constantFrom(...choices),
        }),
      })),
    )
    const names = fc.array(pattern, { minLength: 1, maxLength: 5 }).map((all) => all.map((one) => `hx-target-${one}`))
    const list = fc.oneof(
      fc.constant('*'),
      names.map((all) => all.join(' ')),
    )
    const level = fc.record({
      rules: fc.uniqueArray(rule, { minLength: 1, maxLength: 4, selector: ({ prefix, name }) => prefix + name }),
      disinherit: seldom(list, ''),
      inherit: fc.oneof(list, fc.constant('')),
    })
    const headers = [{ 'HX-Retarget': '#b' }, { 'hx-retarget': 'next .box' }, { 'HX-Reswap': 'afterbegin' }]
    return fc.record({
      status: fc.constant(status),
      levels: fc.array(level, { minLength: 1, maxLength: 4 }),
      source: fc.constantFrom(
        'hx-target="#ok"',
        'hx-target="#ok" hx-swap="beforeend"',
        'hx-target="#ok" hx-swap="outerHTML"',
        'hx-target="#ok" hx-swap="delete"',
        '',
      ),
      headers: seldom(fc.constantFrom(...headers), {}),
      config: fc.record(
        Object.fromEntries(Object.entries(options).map(([key, usual]) => [key, seldom(fc.constant(!usual), usual)])),
      ),
    })
  })

/** With target rules alone, and the options that bear on them. */
export const casesOfTargets = (targets) =>
  cases({
    statuses: [200, 201, 204, 304, 400, 404, 404, 422, 422, 500, 500, 503],
    values: { target: targets },
    options: {
      disableInheritance: false,
      responseTargetPrefersRetargetHeader: true,
      responseTargetUnsetsError: true,
      responseTargetSetsError: false,
      responseTargetPrefersExisting: false,
    },
  })

export const anyAspectCases = cases({
  statuses: [200, 201, 204, 404, 422, 500, 503, 'network'],
  values: {
    target: TARGETS,
    swap: ['innerHTML', 'outerHTML', 'beforeend', 'afterend', 'delete', 'none', 'unset'],
    select: ['b', 's', 'b, s', 'em', 'unset', 'p['],
    template: ['#t', '#t', '#t', 'next template', 'unset', 'none', '#a'],
    clear: ['.box', '#a, #c', 'find i', 'next .box', '#gone', 'unset', 'p['],
    reset: ['form', '#a'],
    fallback: ['#m', '#m', 'none', '#gone'],
  },
  options: { responseTargetPrefersRetargetHeader: true, responseTargetPrefersExisting: false },
})

function markupOf({ levels, source }) {
  const attributes = ({ rules, disinherit, inherit }) =>
    [
      ...rules.map(({ prefix, name, value }) => `${prefix}${name}="${value}"`),
      disinherit && `hx-disinherit="${disinherit}"`,
      inherit && `hx-inherit="${inherit}"`,
    ].join(' ')
  const button = `<button id="go" hx-get="/r" ${source} ${attributes(levels.at(-1))}><i>-</i></button>`
  const nested = levels
    .slice(0, -1)
    .reduceRight((inner, level) => `<div ${attributes(level)}>${inner}<p>-</p></div>`, button)
  return `<p id="ok">-</p><p id="a" class="box">-</p><section>${nested}</section>
    <p id="b" class="box">-</p><p id="c">-</p><template id="t"><u>T</u></template><p id="m" hidden>M</p>`
}

export const outline = (node) =>
  node.localName
    ? `<${node.localName}${node.id && `#${node.id}`}${node.hidden ? ' hidden' : ''}>${[...node.childNodes].map(outline).join('')}</>`
    : node.data.trim()

/** `prepare` gets the page just before the request. */
export async function play(page, testCase, prepare = () => {}) {
  const { status, headers, config } = testCase
  Object.assign(page.htmx.config, config)
  page.document.body.innerHTML = markupOf(testCase)
  page.htmx.process(page.document.body)
  page.seen.events.length = 0
  page.seen.successful = undefined

  prepare(page)
  const before = outline(page.document.body)
  await page.request(status === 'network' ? { fault: 'drop' } : { status, headers, body: '<b>R</b><s>S</s>' })
  const after = outline(page.document.body)
  return {
    page: after,
    changed: after !== before,
    reports: page.takeReports(),
    errorFlag: [page.seen.successful, page.seen.events.includes('htmx:responseError')],
  }
}
