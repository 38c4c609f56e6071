// The rest of an Express project, around the files that the manual prints.
import { app } from './app.mjs'

app.get('/signup/', (req, res) => res.sendFile('templates/signup.html', { root: '.' }))
app.get('/abort/', (req, res) => res.sendStatus(422))
app.get('/boom/', () => {
  throw new Error('On purpose')
})
app.listen(process.argv[2], '127.0.0.1')
