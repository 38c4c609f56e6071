import { expect } from 'chai'
import { existsSync, readdirSync, readFileSync } from 'node:fs'

describe('the built files', () => {
  const scripts = readdirSync('dist').filter((name) => name.endsWith('.js'))

  it('do not name the stylesheet or its class, which are optional', () => {
    expect(readFileSync('dist/response-targets.css', 'utf8')).to.include('.response-banner')
    for (const name of scripts)
      expect(readFileSync(`dist/${name}`, 'utf8'), name).to.not.match(/response-banner|\.css\b/)
  })

  it('name no source map, so that one copied file is enough, and the minified ones have a map beside them', () => {
    expect(scripts).to.include('response-targets.min.js')
    for (const name of scripts) {
      expect(readFileSync(`dist/${name}`, 'utf8').includes('sourceMappingURL'), name).to.equal(false)
      expect(existsSync(`dist/${name}.map`), name).to.equal(name.includes('.min'))
    }
  })
})
