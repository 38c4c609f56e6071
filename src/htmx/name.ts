export const NAME = 'response-targets'

export const complain = (message: string): void => console.error(`${NAME}: ${message}`)
