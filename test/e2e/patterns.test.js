// Each of htmx's usual patterns through an outage, with a real mouse and keyboard. The user goes on working, then finishes.
import { expect } from 'chai'
import { statSync } from 'node:fs'
import { launchChromium } from '../../scripts/browsers.ts'
import { LATEST_VERSIONS, pause } from '../support/page.js'
import { firstRecords, startApp } from './patterns/app.js'

const RETRY = '#trouble [hx-response-retry]'
const MARKED = '.response-failed'

/** Runs in the page: the text of a section, and the state of its fields. */
const viewOf = (section) => [
  section.innerText.replace(/\s+/g, ' ').trim(),
  ...[...section.querySelectorAll('input, select')]
    .filter((field) => !field.closest('dialog'))
    .map((field) => (field.type === 'checkbox' ? field.checked : field.value)),
]

for (const version of LATEST_VERSIONS) {
  describe(`htmx's patterns through an outage, on htmx ${version}`, function () {
    this.timeout(60_000)
    let browser, app, page, thrown

    before(async () => {
      app = await startApp()
      browser = await launchChromium()
    })

    after(async () => {
      await browser?.close()
      app.close()
    })

    async function load() {
      await page.goto(`${app.origin}/on/${version}`)
      await settle()
    }

    beforeEach(async () => {
      Object.assign(app, { records: firstRecords(), isDown: false })
      thrown = []
      page = await browser.newPage()
      page.on('dialog', (dialog) => dialog.accept())
      page.on('pageerror', ({ message }) => thrown.push(message))
      await page.setViewport({ width: 1000, height: 1700 })
      await load()
    })

    afterEach(() => page.close())

    /** Waits for longer than any `delay:` of the page, and then for htmx. */
    async function settle() {
      await pause(100)
      await page.waitForFunction("!document.querySelector('.htmx-request, .htmx-added, .htmx-settling')")
    }

    async function click(selector) {
      await page.click(selector)
      await settle()
    }

    /** Types at the end of a field. A line break presses Enter. */
    async function type(selector, text) {
      await page.click(selector)
      await page.keyboard.press('End')
      await page.keyboard.type(text)
      await settle()
    }

    async function typeAndLeave(selector, text) {
      await type(selector, text)
      await page.keyboard.press('Tab')
      await settle()
    }

    async function drag(from, to) {
      const [start, end] = await Promise.all([from, to].map(async (selector) => (await page.$(selector)).boundingBox()))
      await page.mouse.move(start.x + 20, start.y + start.height / 2)
      await page.mouse.down()
      await page.mouse.move(start.x + 30, start.y + start.height / 2, { steps: 3 })
      await pause(50)
      await page.mouse.move(end.x + 30, end.y + end.height / 2, { steps: 3 })
      await pause(50)
      await page.mouse.move(end.x + 35, end.y + end.height / 2, { steps: 3 })
      await page.mouse.up()
      await settle()
    }

    const hasMessage = async () => !!(await page.$(':popover-open'))
    const textOf = (selector) => page.$eval(selector, ({ innerText }) => innerText.replace(/\s+/g, ' ').trim())

    /** The server is down while the user does this, and then asks for help in vain. */
    async function duringOutage(work, goOn = () => click('.help button')) {
      app.isDown = true
      await work()
      expect(await hasMessage(), 'the failure is seen').to.equal(true)
      await goOn()
      expect(await hasMessage(), 'the message stays').to.equal(true)
      app.isDown = false
    }

    /** With `section`, the page must show there what a reload shows. */
    async function expectEnd(changedRecords, section) {
      expect(app.records).to.eql({ ...firstRecords(), ...changedRecords })
      expect([await hasMessage(), await page.title(), thrown]).to.eql([false, 'Office', []])
      if (!section) return
      const view = await page.$eval(section, viewOf)
      await load()
      expect(view).to.eql(await page.$eval(section, viewOf))
    }

    it('click to edit saves what was typed before and after the failure', async () => {
      await click('.edit button')
      await duringOutage(() => type('.edit input', ' Lee\n'))
      await type('.edit input', '-Park')
      await click(MARKED)
      await click(RETRY)
      await expectEnd({ contact: 'Kim Lee-Park' }, '.edit')
    })

    it('click to edit saves nothing that the user has cancelled', async () => {
      await click('.edit button')
      await duringOutage(
        () => type('.edit input', ' Oops\n'),
        () => click('.edit [type=button]'),
      )
      await click(RETRY)
      await expectEnd({}, '.edit')
    })

    it('inline validation and an added field keep the input, and the form is sent once', async () => {
      await typeAndLeave('[name=email]', 'ada')
      await click('#add')
      await type('[name=note]', 'Welcome')
      expect(await textOf('#hint')).to.equal('Not an address')
      await duringOutage(
        () => click('#invite'),
        () => typeAndLeave('[name=email]', '@example.com'),
      )
      await click(MARKED)
      await expectEnd({ invitations: [{ email: 'ada@example.com', note: 'Welcome' }] })
      expect([await textOf('#sent'), await page.$eval('[name=email]', ({ value }) => value)]).to.eql([
        'Invited ada@example.com',
        '',
      ])
    })

    it('cascading selects get their options', async () => {
      await duringOutage(async () => {
        await page.type('[name=make]', 'V')
        await settle()
      })
      await click(RETRY)
      await page.type('#models', 'X')
      await click('.car button')
      await expectEnd({ car: { make: 'Volvo', model: 'XC40' } }, '.car')
    })

    it('a bulk update saves the boxes as they are now', async () => {
      await duringOutage(async () => {
        for (const selector of ['[value=ann]', '[value=bob]', '.bulk button']) await click(selector)
      })
      for (const selector of ['[value=ann]', '[value=cy]', MARKED, RETRY]) await click(selector)
      await expectEnd({ active: ['bob', 'cy'] }, '.bulk')
    })

    it('two row deletes are both sent', async () => {
      await duringOutage(
        () => click('#delete-1'),
        () => click('#delete-3'),
      )
      await click(RETRY)
      await expectEnd({ invoices: ['2'] }, '.rows')
    })

    it('active search shows the results for the latest text', async () => {
      await duringOutage(() => type('[name=q]', 'Be'))
      await duringOutage(() => type('[name=q]', 'rl'))
      await click(RETRY)
      expect(await textOf('.search ul')).to.equal('Berlin')
      await expectEnd({})
    })

    it('infinite scroll goes on, though the user has done something else that worked', async () => {
      await duringOutage(async () => {
        await page.mouse.wheel({ deltaY: 5000 })
        await page.waitForSelector(':popover-open')
        await page.mouse.wheel({ deltaY: -5000 })
        await page.waitForFunction('scrollY === 0')
      })
      await click('.help button')
      await click(RETRY)
      expect(await textOf('.scroll')).to.equal('Entry 1 Entry 2')
      await expectEnd({})
    })

    it('a lazy panel loads, though the user has done something else that worked', async () => {
      await duringOutage(load)
      await click('.help button')
      await click(RETRY)
      await expectEnd({}, '.lazy')
    })

    it('a progress poll recovers by itself', async () => {
      await page.click('.progress button')
      await page.waitForSelector('.progress p')
      await duringOutage(
        () => page.waitForSelector(':popover-open'),
        () => page.type('[name=say]', 'still here', { delay: 40 }),
      )
      app.records.progress = 100
      await page.waitForSelector('.progress ::-p-text(Exported)')
      await settle()
      expect(await page.$eval('[name=say]', ({ value }) => value)).to.equal('still here')
      await expectEnd({ progress: 100 }, '.progress')
    })

    it('a file is uploaded, though the page has reset its form', async () => {
      await duringOutage(async () => {
        const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('[type=file]')])
        await chooser.accept(['LICENSE'])
        await click('.upload button')
      })
      await click(RETRY)
      await expectEnd({ files: [`LICENSE ${statSync('LICENSE').size}`] }, '.upload')
    })

    it('a list that was dragged twice is saved in its last order', async () => {
      await duringOutage(
        () => drag('#queue p:nth-child(1)', '#queue p:nth-child(2)'),
        () => drag('#queue p:nth-child(2)', '#queue p:nth-child(3)'),
      )
      await click('.help button')
      await click(RETRY)
      await expectEnd({ queue: ['Verse', 'Outro', 'Intro'] }, '.sort')
    })

    it('a form in a modal is finished by the keyboard alone', async () => {
      await click('.modal button')
      await duringOutage(
        () => type('[name=room]', 'Attic\n'),
        () => page.keyboard.type(' 2'),
      )
      for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
      await settle()
      await expectEnd({ rooms: ['Attic 2'] }, '.modal')
    })

    it('a chat box that empties itself sends its line', async () => {
      await duringOutage(() => type('[name=say]', 'Hello\n'))
      await click(RETRY)
      await expectEnd({ chat: ['Hello'] }, '.chat')
    })

    it('a chat box sends no half of the next line, and loses no earlier one', async () => {
      await duringOutage(
        () => type('[name=say]', 'Hello\n'),
        () => page.keyboard.type('Are y'),
      )
      expect(await page.$eval(RETRY, ({ hidden }) => hidden)).to.equal(true)
      await type('[name=say]', 'ou there?\n')
      await click(RETRY)
      await expectEnd({ chat: ['Are you there?', 'Hello'] }, '.chat')
    })

    describe('with several different actions in one outage', () => {
      const marked = () => page.$$eval('.response-failed', (all) => all.map(({ id, name }) => id || name))

      async function failAll(...actions) {
        app.isDown = true
        for (const action of actions) await action()
        app.isDown = false
      }

      async function retryAll(count) {
        expect([(await marked()).length > 0, await textOf('#trouble b')]).to.eql([true, `${count}`])
        await click(RETRY)
        await page.waitForSelector('#trouble', { hidden: true })
        expect(await marked()).to.eql([])
      }

      it('three deletes', async () => {
        await failAll(...[1, 2, 3].map((id) => () => click(`#delete-${id}`)))
        await retryAll(3)
        await expectEnd({ invoices: [] }, '.rows')
      })

      it('two forms and a switch', async () => {
        await failAll(
          () => type('[name=city]', ' West\n'),
          () => click('#wifi'),
          () => type('[name=phone]', '34\n'),
        )
        await retryAll(3)
        await expectEnd(
          { profile: { city: 'Oslo West', phone: '1234' }, switches: { wifi: true, sound: true } },
          '.profile',
        )
      })

      it('two dragged cards and two deletes', async () => {
        await failAll(
          () => drag('#Build', '#done'),
          () => click('#delete-1'),
          () => drag('#Plan', '#done'),
          () => click('#delete-2'),
        )
        await retryAll(4)
        await expectEnd({ cards: { Plan: 'done', Build: 'done', Test: 'done' }, invoices: ['3'] })
      })

      it('a switch, a link, and more typing where that link would land', async () => {
        await failAll(
          () => click('#wifi'),
          () => click('.wiki a'),
          () => type('[name=text]', ' again'),
        )
        await click(RETRY)
        expect([await hasMessage(), await page.$eval('[name=text]', ({ value }) => value)]).to.eql([
          true,
          'Hello again',
        ])
        await click('#save-page')
        const wiki = { Home: 'Hello again', Travel: 'Trains' }
        await expectEnd({ wiki, switches: { wifi: true, sound: true } }, '.wiki')
      })

      it('a quantity in one banner, and a delete and Checkout in another', async () => {
        await failAll(
          () => typeAndLeave('[name=quantity]', '2'),
          () => click('#delete-1'),
          () => click('#checkout'),
        )
        const [one, other] = await Promise.all((await page.$$(':popover-open')).map((banner) => banner.boundingBox()))
        expect(Math.abs(one.y - other.y), 'the banners do not overlap').to.be.at.least(one.height)
        await retryAll(3)
        await expectEnd({ quantity: '12', orders: ['12'], invoices: ['2', '3'] }, '.cart')
      })
    })

    it('two switches are both saved, though the user has done something else that worked', async () => {
      await duringOutage(
        () => click('#wifi'),
        () => click('#sound'),
      )
      await click('.help button')
      await click(RETRY)
      await expectEnd({ switches: { wifi: true, sound: false } }, '.switches')
    })
  })
}
