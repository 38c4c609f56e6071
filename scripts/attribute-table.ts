// What editors say about the attributes. Both editor formats come from here.
import type { StatusPattern } from '../src/attributes.js'
import type { Aspect } from '../src/rules.js'

export interface AspectEntry {
  /** Goes on from "On a 404 Not Found,". */
  effect: string
  /** Suggestions, not the only values allowed. */
  values: Record<string, string>
  /** Whether it does anything when the request fails without a response. */
  appliesToFailures: boolean
}

const UNSET = { unset: 'Ignore the rule of this name on an ancestor.' }

export const ASPECTS: Record<Aspect, AspectEntry> = {
  target: {
    effect: 'swap into this element',
    values: { this: 'The element that has this attribute.', ...UNSET },
    appliesToFailures: true,
  },
  swap: {
    effect: 'swap this way in place of `hx-swap`',
    values: {
      innerHTML: "Replace the target's content.",
      outerHTML: 'Replace the target itself.',
      textContent: "Replace the target's content with plain text.",
      beforebegin: 'Insert before the target.',
      afterbegin: "Insert before the target's first child.",
      beforeend: "Insert after the target's last child.",
      afterend: 'Insert after the target.',
      delete: 'Remove the target.',
      none: 'Leave the target as it is.',
      ...UNSET,
    },
    appliesToFailures: true,
  },
  select: {
    effect: 'take this part of the response in place of `hx-select`',
    values: { unset: 'Take the whole response.' },
    appliesToFailures: false,
  },
  'push-url': {
    effect: 'change the address bar this way in place of `hx-push-url`',
    values: { false: 'Leave the address bar alone.', true: "Push the request's URL.", ...UNSET },
    appliesToFailures: false,
  },
  template: { effect: 'swap in the content of this `<template>`', values: UNSET, appliesToFailures: true },
  clear: { effect: 'empty these elements first', values: UNSET, appliesToFailures: true },
}

export const STATUSES = {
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
  aspect: string
  description: string
}

export const ATTRIBUTES: Attribute[] = Object.entries(ASPECTS).flatMap(([aspect, { effect, appliesToFailures }]) =>
  Object.entries(STATUSES)
    .filter(([status]) => appliesToFailures || !['network', 'timeout'].includes(status))
    .map(([status, when]) => ({ name: `hx-${aspect}-${status}`, aspect, description: `On ${when}, ${effect}.` })),
)
