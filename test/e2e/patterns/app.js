// The server behind the page of patterns. During an outage it answers htmx as a proxy would.
import express from 'express'
import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { PROXY_PAGE } from '../../support/page.js'
import { pageFor, TOWNS, views } from './page.js'

export const firstRecords = () => ({
  invitations: [],
  contact: 'Kim',
  car: { make: 'Fiat', model: 'Panda' },
  active: [],
  invoices: ['1', '2', '3'],
  progress: 0,
  files: [],
  queue: ['Intro', 'Verse', 'Outro'],
  rooms: [],
  chat: [],
  switches: { wifi: false, sound: true },
  profile: { city: 'Oslo', phone: '12' },
  cards: { Plan: 'todo', Build: 'todo', Test: 'done' },
  wiki: { Home: 'Hello', Travel: 'Trains' },
  quantity: '1',
  orders: [],
})

/** Each gets the records and the request, may change the records, and returns a fragment. */
const ROUTES = {
  'get /help': () => 'Ask Kim.',
  'get /forecast': () => 'Sunny',
  'get /log': (_records, { query }) => views.log(Number(query.page)),
  'get /note-field': () => '<input name="note">',
  'get /check': (_records, { query }) => (query.email.includes('@') ? 'Looks good' : 'Not an address'),
  'post /invitations': (records, { body }) => records.invitations.push({ ...body }) && `Invited ${body.email}`,
  'get /contact': views.contact,
  'get /contact/edit': views.contactForm,
  'put /contact': (records, { body }) => views.contact(Object.assign(records, body)),
  'get /models': (_records, { query }) => views.models(query.make),
  'post /car': (records, { body }) => void (records.car = { ...body }),
  'post /active': (records, { body }) => void (records.active = [body.active ?? []].flat()),
  'delete /invoices/:id': (records, { params }) =>
    void (records.invoices = records.invoices.filter((id) => id !== params.id)),
  'post /search': (_records, { body }) =>
    TOWNS.flatMap((town) => (town.startsWith(body.q) ? `<li>${town}</li>` : [])).join(''),
  'post /export': (records) => views.export(Object.assign(records, { progress: 1 })),
  'get /export': views.export,
  async 'post /files'(records, request) {
    const form = await new Response(await buffer(request), { headers: request.headers }).formData()
    const file = form.get('file')
    records.files.push(`${file?.name} ${file?.size}`)
    return views.files(records)
  },
  'post /queue': (records, { body }) => views.queue(Object.assign(records, { queue: body.song })),
  'post /rooms'(records, { body, res }) {
    records.rooms.push(body.room)
    res.set('HX-Trigger', 'created')
    return views.rooms(records)
  },
  'post /chat': (records, { body }) => records.chat.push(body.say) && views.chat(records),
  'put /profile': (records, { body }) => void Object.assign(records.profile, body),
  'put /cards': (records, { body }) => void Object.assign(records.cards, body),
  'get /wiki/:title': (records, { params }) => views.wiki(records, params.title),
  'put /wiki/:title': (records, { body, params }) => void (records.wiki[params.title] = body.text),
  'put /quantity': (records, { body }) => void (records.quantity = body.quantity),
  'post /orders': (records) => void records.orders.push(records.quantity),
  'put /switches/:name': (records, { body, params }) => void (records.switches[params.name] = !!body?.on),
}

export async function startApp() {
  const state = { records: firstRecords(), isDown: false }
  const app = express()
  for (const folder of ['dist', 'node_modules']) app.use(`/${folder}`, express.static(folder))
  app.use('/css', express.static('dist'))
  app.get('/on/:version', ({ params }, response) => response.send(pageFor(params.version, state.records)))
  app.use((_request, response, next) => (state.isDown ? response.status(502).send(PROXY_PAGE) : next()))
  app.use(express.urlencoded())
  for (const [route, handle] of Object.entries(ROUTES)) {
    const [method, path] = route.split(' ')
    app[method](path, async (request, response) => response.send((await handle(state.records, request)) ?? ''))
  }
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return Object.assign(state, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  })
}
