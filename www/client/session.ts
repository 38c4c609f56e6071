// The session of one example. It expires by the reader's choice, and is renewed by signing in.
import { EXPIRED_SESSION, SIGN_IN_CHANNEL } from '../choices.js'

export interface Session {
  /** Call this for each response. */
  noteResponse(url: string): void
  /** Starting over undoes a sign-in. */
  restart(): void
}

export const isLoginUrl = (url: string): boolean => url.includes('/login?')

export function sessionOf(example: Element): Session {
  const choice = example.querySelector<HTMLSelectElement>('[name=outcome]')!
  /** Only an example without a rule for 401 has this. */
  const offer = example.querySelector<HTMLElement>('.sign-in')
  let hasMetLogin = false
  let hasSignedIn = false

  const isExpired = (): boolean => hasMetLogin && choice.value === EXPIRED_SESSION

  function showOffer(): void {
    if (offer) offer.hidden = !isExpired()
  }

  function signIn(): void {
    if (!isExpired()) return
    choice.value = ''
    hasSignedIn = true
    showOffer()
  }

  new BroadcastChannel(SIGN_IN_CHANNEL).onmessage = signIn
  offer?.querySelector('button')!.addEventListener('click', () => {
    signIn()
    choice.focus()
  })
  choice.addEventListener('change', () => {
    hasSignedIn = false
    showOffer()
  })

  return {
    noteResponse(url): void {
      hasMetLogin ||= isLoginUrl(url)
      showOffer()
    },
    restart(): void {
      if (hasSignedIn) choice.value = EXPIRED_SESSION
      hasMetLogin = hasSignedIn = false
      showOffer()
    },
  }
}
