// Our side of what docs/frameworks.md says of the servers that are not run here. The replies follow their docs.
import { expect } from 'chai'
import { describeOnCores, json, MARKUP, plain } from '../support/page.js'

describeOnCores('the responses of other servers', (core) => {
  const MESSAGE = `<p id="m" hidden><span hx-response-text="json.detail"><span hx-response-text="json.title">
    <span hx-response-text="json.error"><span hx-response-text="text">Failed</span></span></span></span></p>`

  /** What the message says, what is in #a, and whether the form still has what was typed. */
  async function after(reply, rule = 'hx-target-422="default"', swap = 'outerHTML') {
    const form = `<form hx-post="/r" hx-swap="${swap}" ${rule}><input name="age"><button id="go"></button></form>`
    const page = await core.openWithFallback(form, {
      message: MESSAGE,
      config: { responseTargetLoginUrl: '/account/login' },
    })
    await page.willReply({ body: '<!doctype html><title>Log in</title>' }, '/Account/Login')
    page.find('input').value = MARKUP
    await page.request(reply)
    expect(page.find('img')).to.equal(null)
    return [page.shows() && page.text('#m'), page.text('#a'), page.find('input')?.value === MARKUP]
  }

  const AXUM = 'Failed to deserialize form body: age: invalid digit found in string'

  it("axum's one-line 422 goes to the message, and not in place of the form", async () => {
    expect(await after(plain(422, AXUM))).to.eql([AXUM, '-', true])
    expect(await after({ status: 422, body: 'Too young' })).to.eql(['Failed', '-', true])
  })

  it('`default` still takes it where it leaves the form alone, and takes a form that is sent back', async () => {
    expect(await after(plain(422, AXUM), 'hx-target="#a" hx-target-422="default"', 'innerHTML')).to.eql([
      false,
      AXUM,
      true,
    ])
    expect(await after(plain(422, AXUM), undefined, 'afterend')).to.eql([false, '-', true])
    expect(await after({ status: 422, body: '<form>Again</form>' })).to.eql([false, '-', false])
  })

  it("axum's and Actix Web's quotes of the input stay text", async () => {
    for (const body of [`Invalid URL: Cannot parse \`${MARKUP}\` to a \`u32\``, `can not parse "${MARKUP}" to a u32`]) {
      expect(await after(plain(400, body), 'hx-target-4xx="#a"', 'innerHTML')).to.eql([false, body, true])
    }
  })

  it("ASP.NET's login path counts in any letter case", async () => {
    const redirect = { status: 302, headers: { location: '/Account/Login?ReturnUrl=%2Fr' } }
    expect(await after(redirect)).to.eql(['Failed', '-', true])
  })

  it("ASP.NET's empty 400 and its problem details get the message", async () => {
    const title = 'One or more validation errors occurred.'
    expect(await after({ status: 400, body: '' })).to.eql(['Failed', '-', true])
    expect(await after(json(400, { title, status: 400 }, 'application/problem+json'))).to.eql([title, '-', true])
  })

  it("Spring's JSON and its whitelabel page get the message", async () => {
    const page = { status: 500, body: '<html><body><h1>Whitelabel Error Page</h1></body></html>' }
    const rule = 'hx-target-error="#a"'
    expect(await after(json(403, { status: 403, error: 'Forbidden' }), rule)).to.eql(['Forbidden', '-', true])
    expect(await after(page, rule)).to.eql(['Failed', '-', true])
  })
})
