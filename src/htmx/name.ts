export const NAME = 'response-targets'

export const logError = (message: string): void => console.error(`${NAME}: ${message}`)
