/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
export const styleOf = (swap = ''): string => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? ''

export const showsNothing = (style: string): boolean => style === 'none' || style === 'delete'

export const addsToTarget = (style: string): boolean => /^(before|after|append|prepend|upsert)/.test(style)

export const replacesContent = (style: string): boolean => style !== 'none' && !addsToTarget(style)
