// This is a separate file in the build, so that it runs before the import of htmx.org. On htmx 4 that import overwrites
// `window.htmx`.
const earlierGlobal = window.htmx;

export { earlierGlobal };
