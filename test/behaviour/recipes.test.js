import { expect } from 'chai'
import { examplesIn, openExample } from '../support/examples.js'
import { describeOnCores, DROP, until } from '../support/page.js'

describeOnCores('the recipes in the docs', (core) => {
  async function open(heading, edit = (markup) => markup) {
    const recipes = await examplesIn('/docs/recipes.md')
    return openExample(core, edit(recipes.find((recipe) => recipe.heading === heading).markup))
  }

  it('form validation keeps the input after a 422, and drops the message after a success', async () => {
    const page = await open('Form validation')
    page.find('input').value = 'typed'
    await page.request({ status: 422, body: 'Invalid' }, 'button')
    expect([page.text('#errors'), page.text('#welcome'), page.find('input').value]).to.eql(['Invalid', '', 'typed'])
    await page.request({ body: 'Welcome' }, 'button')
    expect([page.text('#errors'), page.text('#welcome')]).to.eql(['', 'Welcome'])
    expect(page.find('input').value).to.equal(core.major < 4 ? 'ada.example.com' : 'typed')
  })

  if (core.major < 4) {
    it('form validation needs its meta tag', async () => {
      const page = await open('Form validation', (markup) => markup.replace(/<meta.*/, ''))
      page.find('input').value = 'typed'
      await page.request(422, 'button')
      expect(page.find('input').value).to.equal('ada.example.com')
    })
  } else {
    it('form validation resets with the line given for htmx 4', async () => {
      const line = 'hx-on::after:request="if (ctx.response.status < 400) this.reset()"'
      const page = await open('Form validation', (markup) => markup.replace(/hx-on::.*"/, line))
      page.find('input').value = 'typed'
      await page.request(422, 'button')
      expect(page.find('input').value).to.equal('typed')
      await page.request(200, 'button')
      expect(page.find('input').value).to.equal('ada.example.com')
    })
  }

  it("the banner stands in for a proxy's page and for a dropped connection", async () => {
    const page = await open('One error banner for the whole site')
    await page.request(
      { status: 502, body: '<html><head><title>502</title></head><body>Bad Gateway</body></html>' },
      'button',
    )
    expect([page.text('#banner'), page.document.title]).to.eql(['Our server has a problem.', 'Page'])
    await page.request(DROP, 'button')
    expect(page.text('#banner')).to.equal('We cannot reach the server.')
    await page.request(200, 'button')
    expect([page.text('#banner'), page.text('#report')]).to.eql(['', 'R'])
  })

  it('a failed delete keeps the row and the error box', async () => {
    const page = await open('A failed row delete')
    const state = () => [page.document.querySelectorAll('tr').length, page.text('#delete-error')]
    await page.request(409, 'button')
    expect(state()).to.eql([2, 'R'])
    await page.request({ body: '' }, 'button')
    expect(state()).to.eql([1, ''])
  })

  if (core.since('2.0.8')) {
    it('a boosted 404 shows its message and keeps the address and the title', async () => {
      const page = await open('A boosted 404')
      const body = '<html><head><title>404</title></head><body><h1>Oops</h1><p id="message">Gone</p></body></html>'
      await page.request({ status: 404, body }, 'a')
      expect([page.text('#notice'), page.text('h1'), page.path]).to.eql(['Gone', 'Articles', '/page'])
      expect(page.document.title).to.equal('Page')
    })
  }

  it('the offline message retries', async () => {
    const page = await open('An offline message with a retry button')
    await page.request(DROP, 'button')
    await until(() => !page.find('.htmx-added'))
    expect(page.text('#orders p')).to.equal('No connection.')
    await page.request(200, '#orders button')
    expect(page.text('#orders')).to.equal('R')
  })

  it('a 204 clears the error', async () => {
    const page = await open('Clearing after success')
    await page.request(500, 'button')
    expect(page.text('.error')).to.equal('R')
    await page.request(204, 'button')
    expect([page.text('.error'), page.text('button')]).to.eql(['', 'Save the draft'])
  })
})
