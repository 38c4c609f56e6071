"""The rest of a FastAPI project, around the files that the manual prints."""
from fastapi.responses import FileResponse

from main import app

app.get("/signup/")(lambda: FileResponse("templates/signup.html"))
app.get("/boom/")(lambda: 1 / 0)
