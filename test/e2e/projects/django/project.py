"""The rest of a Django project, around the files that the manual prints. `python3 project.py` makes its database."""
from pathlib import Path

import django
from django.conf import settings

HERE = Path(__file__).parent
settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    SECRET_KEY="only for a test",
    ROOT_URLCONF=__name__,
    STATIC_URL="/static/",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": HERE / "db.sqlite3"}},
    INSTALLED_APPS=[f"django.contrib.{name}" for name in ["auth", "contenttypes", "sessions", "staticfiles"]],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [HERE / "templates"]}],
)
django.setup()

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.views.generic import TemplateView

import views

urlpatterns = [
    path("signup/", views.signup),
    path("welcome/", lambda request: HttpResponse("Welcome.")),
    path("boom/", lambda request: 1 / 0),
    path("cart/", TemplateView.as_view(template_name="cart.html")),
    path("cart/rows/", login_required(lambda request: HttpResponse("Two rows"))),
    path("notes/", login_required(TemplateView.as_view(template_name="notes.html"))),
    path("notes/save/", login_required(lambda request: HttpResponse(f"Saved {len(request.POST['note'])} letters"))),
    path("signup/then-login/", lambda request: redirect("/accounts/login/")),
    path("accounts/login/", LoginView.as_view(template_name="login.html")),
]
app = get_wsgi_application()

if __name__ == "__main__":
    call_command("migrate", verbosity=0)
    User.objects.create_user("test", password="test")
