// The login page of the examples.
import { markup, type Html } from '../html.js'
import { respond } from './respond.js'

/** The return URL counts only if it is one of the examples. */
const isExample = (next: string, sitePath: string): boolean =>
  next.startsWith(`${sitePath}try/`) && /^[\w/.%-]+$/.test(next)

const page = (title: string, message: Html, sitePath: string): Response =>
  respond(
    200,
    markup`<!doctype html><html lang="en" class="stage"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
      <link rel="stylesheet" href="${sitePath}css/theme.css"><link rel="stylesheet" href="${sitePath}css/stage.css">
      </head><body><h1>${title}</h1><p>${message}</p></body></html>`.text,
  )

export function loginPage(next: string, sitePath: string): Response {
  const signIn = isExample(next, sitePath)
    ? markup`<a href="login?signed-in&next=${next}">Sign in, and go back</a>`
    : markup`<a href="login?signed-in">Sign in</a>`
  return page('Log in', markup`This stands for your login page. ${signIn}`, sitePath)
}

export function afterSignIn(next: string, sitePath: string): Response {
  if (isExample(next, sitePath)) return Response.redirect(next)
  return page('Signed in', markup`Close this tab, and try again.`, sitePath)
}
