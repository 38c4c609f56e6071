// Imports htmx for the `require` entry. If that entry required htmx.org itself, esbuild would give the whole app htmx
// 4's script file.
export { default } from 'htmx.org'
