// The first script of every test page. It records what a user or a developer would notice.
{
  const seen = { reports: [], errors: [], warnings: [], thrown: [], events: [], violations: [], inFlight: new Set() }
  window.seen = seen

  console.error = (...parts) => seen.errors.push(String(parts[0]))
  console.warn = (...parts) => seen.warnings.push(parts)
  window.addEventListener('error', (event) => event.error && seen.thrown.push(event.error.message))
  window.addEventListener('unhandledrejection', (event) => seen.thrown.push(String(event.reason)))

  const on = (name, listener) => document.addEventListener(name, listener, true)
  on('response-targets:error', (event) => seen.reports.push({ ...event.detail, on: event.composedPath()[0] }))
  for (const name of ['htmx:responseError', 'htmx:sendError', 'htmx:timeout', 'htmx:error']) {
    on(name, () => seen.events.push(name))
  }
  on('securitypolicyviolation', (event) => seen.violations.push(event.violatedDirective))
  on('htmx:afterRequest', ({ detail }) => (seen.successful = detail.successful))

  on('htmx:beforeSend', ({ detail: { xhr } }) => {
    // The htmx-2-compat extension fires this event on htmx 4.
    if (!xhr) return
    seen.inFlight.add(xhr)
    xhr.addEventListener('loadend', () => seen.inFlight.delete(xhr))
  })
  on('htmx:before:request', ({ detail }) => seen.inFlight.add(detail.ctx))
  on('htmx:finally:request', ({ detail }) => seen.inFlight.delete(detail.ctx))
}
