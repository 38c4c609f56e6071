export const NAME = 'response-targets'

export const logError = (message: string): void => console.error(`${NAME}: ${message}`)

const logged = new Set<string>()

export function logOnce(message: string): void {
  if (!logged.has(message)) logError(message)
  logged.add(message)
}
