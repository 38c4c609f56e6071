"""The rest of a Flask project, around the files that the manual prints."""
from flask import abort, render_template

from main import app

app.add_url_rule("/signup/", "page", lambda: render_template("signup.html"))
app.add_url_rule("/boom/", "boom", lambda: 1 / 0)
app.add_url_rule("/abort/", "abort", lambda: abort(422))
