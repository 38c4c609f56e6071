import { expect } from 'chai'
import { describeOnCores, DROP, go, json, MARKUP, plain } from '../support/page.js'

describeOnCores('hx-response-text', (core) => {
  const PLACES = {
    'a message': {
      open: (html) => core.openWithFallback(go(), { message: `<div id="m" hidden>${html}</div>` }),
      shown: '#m',
    },
    'a template': {
      open: (html) =>
        core.open(`${go('hx-target-error="#a" hx-template-error="#t"')}<template id="t">${html}</template>`),
      shown: '#a',
    },
  }
  const BODY = { detail: 'No', count: 0, errors: { email: ['Taken'] }, blank: ' ', nothing: null, yes: true }

  for (const [place, { open, shown }] of Object.entries(PLACES)) {
    describe(`in ${place}`, () => {
      async function textsAfter(reply, names) {
        const page = await open(names.map((name) => `<p hx-response-text="${name}">own</p>`).join(''))
        await page.request(reply)
        return Array.from(page.find(shown).children, ({ textContent }) => textContent)
      }

      it('shows a header, named in any letter case, and its own words for one that is missing or malformed', async () => {
        const reply = { status: 500, headers: { 'X-Request-Id': MARKUP, 'X.Dotted': 'D', 'X-Empty': '' } }
        const names = ['x-request-id', 'X-REQUEST-ID', 'x.dotted', 'x-empty', 'x-none', 'a b', ''].map(
          (name) => `header.${name}`,
        )
        expect(await textsAfter(reply, names)).to.eql([MARKUP, MARKUP, 'D', 'own', 'own', 'own', 'own'])
        expect(await textsAfter(DROP, names.slice(0, 1))).to.eql(['own'])
      })

      it('shows the status and fields of JSON', async () => {
        const names = ['status', ' json.detail ', 'json.count', 'json.errors.email.0']
        expect(await textsAfter(json(422, BODY), names)).to.eql(['422', 'No', '0', 'Taken'])
      })

      it('keeps its own content where there is nothing to show', async () => {
        const paths = [
          'gone',
          'gone.deeper',
          'blank',
          'nothing',
          'nothing.deeper',
          'yes',
          'errors',
          'detail.length',
          'constructor.name',
        ]
        const names = ['text', 'json', '1+1', ...paths.map((path) => `json.${path}`)]
        expect(await textsAfter(json(422, BODY), names)).to.eql(names.map(() => 'own'))
        expect(await textsAfter(500, ['text', 'json.detail'])).to.eql(['own', 'own'])
        expect(await textsAfter(DROP, ['status', 'text', 'json.detail'])).to.eql(['own', 'own', 'own'])
      })

      it('shows plain text as it is', async () => {
        expect(await textsAfter(plain(400, MARKUP), ['text'])).to.eql([MARKUP])
      })

      it('shows its own content again for the next error that lacks the value', async () => {
        const page = await open(
          '<p data-hx-response-text="json.detail">own <b hx-response-text="json.code">words</b></p>',
        )
        await page.request(json(400, { detail: 'No', code: 7 }))
        expect(page.text(shown)).to.equal('No')
        await page.request(500)
        expect([page.text(shown), page.text(`${shown} b`)]).to.eql(['own words', 'words'])
      })

      for (const tag of ['script', 'style', 'xmp', 'iframe', 'noscript', 'noembed', 'noframes', 'textarea']) {
        it(`makes no markup or script of a value in <${tag}>`, async () => {
          const page = await open(`<p>Failed</p><${tag} hx-response-text="text"></${tag}>`)
          await page.request(plain(400, `window.ran=1//</${tag}>${MARKUP}`))
          expect([page.text(`${shown} p`), page.find('img'), page.window.ran]).to.eql(['Failed', null, undefined])
          if (tag !== 'textarea') expect(page.text(`${shown} ${tag}`)).to.equal('')
        })
      }
    })
  }

  it('leaves the template itself as it was', async () => {
    const page = await PLACES['a template'].open('<p hx-response-text="status">own</p>')
    await page.request(500)
    expect([page.text('#a'), page.find('#t').content.textContent]).to.eql(['500', 'own'])
  })
})
