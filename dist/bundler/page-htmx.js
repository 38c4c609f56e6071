// A file of its own in the build, so that it runs before the import of htmx.org, which on htmx 4 overwrites the global.
const earlierGlobal = window.htmx;

export { earlierGlobal };
