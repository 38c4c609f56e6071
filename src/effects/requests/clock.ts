let ticks = 0

/** A number that is higher at each call. It puts moments in order, which the browser's clock is too coarse for. */
export const tick = (): number => ++ticks
