// One page with the patterns of htmx's own examples. All that it has of ours is the last example of the guide.
import { lastExampleOf } from '../../support/printed.js'

const escape = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
const each = (items, render) => items.map(render).join('')
const items = (texts) => each(texts, (text) => `<li>${escape(text)}</li>`)

export const MODELS = { Fiat: ['Panda', 'Tipo'], Volvo: ['V60', 'XC40'] }
export const TOWNS = ['Bergen', 'Berlin', 'Bern', 'Oslo']

/** A handler for the end of any request, under its name on htmx 2 and on htmx 4. */
const afterRequest = (code) => `hx-on:htmx:after-request="${code}" hx-on:htmx:finally:request="${code}"`

export const views = {
  contact: ({ contact }) => `<div id="contact">${escape(contact)}
    <button hx-get="/contact/edit" hx-target="#contact" hx-swap="outerHTML">Edit</button></div>`,
  contactForm: ({ contact }) => `<form id="contact" hx-put="/contact" hx-swap="outerHTML">
    <input name="contact" value="${escape(contact)}"> <button>Save</button>
    <button type="button" hx-get="/contact" hx-target="#contact" hx-swap="outerHTML">Cancel</button></form>`,
  models: (make, chosen) =>
    each(MODELS[make], (model) => `<option ${model === chosen ? 'selected' : ''}>${model}</option>`),
  files: ({ files }) => items(files),
  rooms: ({ rooms }) => items(rooms),
  chat: ({ chat }) => items(chat),
  queue: ({ queue }) => each(queue, (song) => `<p>${song}<input type="hidden" name="song" value="${song}"></p>`),
  export: ({ progress }) =>
    progress < 100
      ? `<p hx-get="/export" hx-trigger="every 150ms" hx-swap="outerHTML">${progress}%</p>`
      : '<p>Exported</p>',
  wiki: ({ wiki }, title) => `<form hx-put="/wiki/${title}" hx-swap="none">${title}
    <input name="text" value="${escape(wiki[title])}"> <button id="save-page">Save</button></form>`,
  log: (page) =>
    `<li>Entry ${page}</li>` +
    (page < 2 ? `<li hx-get="/log?page=${page + 1}" hx-trigger="revealed" hx-swap="outerHTML">Loading</li>` : ''),
}

const sections = (records) => ({
  help: '<button hx-get="/help" hx-target="next span">Help</button> <span></span>',
  edit: views.contact(records),
  car: `<form hx-post="/car" hx-swap="none">
    <select name="make" hx-get="/models" hx-target="#models" hx-swap="innerHTML">
      ${each(Object.keys(MODELS), (make) => `<option ${make === records.car.make ? 'selected' : ''}>${make}</option>`)}
    </select> <select id="models" name="model">${views.models(records.car.make, records.car.model)}</select>
    <button>Order</button></form>`,
  bulk: `<form hx-post="/active" hx-swap="none">
    ${each(['ann', 'bob', 'cy'], (name) => `<input type="checkbox" name="active" value="${name}" ${records.active.includes(name) ? 'checked' : ''}>`)}
    <button>Update</button></form>`,
  rows: `<table>${each(
    records.invoices,
    (id) => `<tr><td>Invoice ${id}</td><td><button id="delete-${id}" hx-delete="/invoices/${id}" hx-confirm="Sure?"
      hx-target="closest tr" hx-swap="outerHTML">Delete</button></td></tr>`,
  )}</table>`,
  search: `<input type="search" name="q" hx-post="/search" hx-trigger="input changed delay:50ms" hx-target="next ul"><ul></ul>`,
  lazy: '<div hx-get="/forecast" hx-trigger="load">Loading</div>',
  progress: records.progress ? views.export(records) : '<button hx-post="/export" hx-swap="outerHTML">Export</button>',
  upload: `<form hx-post="/files" hx-encoding="multipart/form-data" hx-target="next ul" ${afterRequest('this.reset()')}>
    <input type="file" name="file"> <button>Upload</button></form><ul>${views.files(records)}</ul>`,
  sort: `<form id="queue" hx-post="/queue" hx-trigger="end">${views.queue(records)}</form>`,
  modal: `<button onclick="this.nextElementSibling.showModal()">New room</button>
    <dialog hx-on:created="this.close()"><form hx-post="/rooms" hx-target="#rooms"><input name="room"> <button>Create</button></form></dialog>
    <ul id="rooms">${views.rooms(records)}</ul>`,
  chat: `<ul>${views.chat(records)}</ul>
    <form hx-post="/chat" hx-target="previous ul" ${afterRequest("this.say.value = ''")}><input name="say"></form>`,
  switches: each(
    ['wifi', 'sound'],
    (name) => `<label><input type="checkbox" id="${name}" name="on" hx-put="/switches/${name}" hx-swap="none"
      ${records.switches[name] ? 'checked' : ''}> ${name}</label>`,
  ),
  profile: ['city', 'phone']
    .map(
      (name) =>
        `<form hx-put="/profile" hx-swap="none"><input name="${name}" value="${escape(records.profile[name])}"> <button id="save-${name}">Save</button></form>`,
    )
    .join(''),
  board: each(
    ['todo', 'done'],
    (column) =>
      `<div id="${column}" style="min-height: 9rem">${each(
        Object.keys(records.cards).filter((card) => records.cards[card] === column),
        (card) => `<p id="${card}">${card}</p>`,
      )}</div>`,
  ),
  wiki: `<a href="/wiki/Travel" hx-boost="true" hx-target="#page" hx-push-url="false">Travel</a><div id="page">${views.wiki(records, 'Home')}</div>`,
  cart: `<input type="number" name="quantity" value="${records.quantity}" hx-put="/quantity" hx-swap="none" hx-fallback-502="#cart-trouble">
    <p><button id="checkout" hx-post="/orders" hx-swap="none">Checkout</button></p>
    <p id="cart-trouble" class="response-banner" role="alert" popover="manual">Your cart was not saved.
      <button type="button" hx-response-retry>Try again</button></p>`,
  scroll: `<ul style="margin-top: 150vh">${views.log(1)}</ul>`,
})

/** The guide's form gets a field that validates itself, and a button that adds another field. */
const withHelpers = (guide) =>
  guide
    .replace('<input name="email"', '<span id="hint"></span><input hx-get="/check" hx-target="#hint" name="email"')
    .replace(
      '<button>',
      '<button id="add" type="button" hx-get="/note-field" hx-target="this" hx-swap="beforebegin">Add a note</button><button id="invite">',
    )

export function pageFor(version, records) {
  const head = `<script src="/node_modules/htmx-${version}/dist/htmx.js"></script><script src="/dist/response-targets.min.js"></script>`
  const content = each(
    Object.entries(sections(records)),
    ([name, html]) => `<section class="${name}">${html}</section>`,
  )
  const sortable = `<script src="/node_modules/sortablejs/Sortable.js"></script>
    <script>
      Sortable.create(document.querySelector('#queue'))
      const onEnd = ({ item, to }) => htmx.ajax('PUT', '/cards', { swap: 'none', values: { [item.id]: to.id } })
      for (const column of document.querySelectorAll('.board div')) Sortable.create(column, { group: 'cards', onEnd })
    </script>`
  return `<!doctype html><title>Office</title>${withHelpers(lastExampleOf('docs/guide.md'))
    .replace('<body', `${head}<body`)
    .replace('</body>', `${content}${sortable}</body>`)}`
}
