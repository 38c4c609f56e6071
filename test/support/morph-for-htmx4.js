/* global htmx, Idiomorph */
// Idiomorph ships an extension for htmx 1.9 and 2 only.
htmx.registerExtension('idiomorph', {
  handle_swap: (style, target, fragment) =>
    style === 'idiomorph' && Idiomorph.morph(target, [...fragment.childNodes], { morphStyle: 'innerHTML' }),
})
