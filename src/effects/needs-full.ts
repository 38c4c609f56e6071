// For the lite build: a rule that it cannot apply is never silently dead.
import { complain, NAME } from '../core/name.js'

const told = new Set<string>()

export function tellNeedsFull(name: string): void {
  if (!told.has(name)) complain(`${name} needs the full ${NAME}.min.js`)
  told.add(name)
}
