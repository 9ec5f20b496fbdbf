"""What each address of the local page answers. Nothing here writes a file, or serves one by its name."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from importlib.resources import files
from pathlib import PurePath
from typing import Any, TypeVar

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from loadpath.live import tasks
from loadpath.live.designs import Project, Served, Sound, broken
from loadpath.live.workers import UnwantedError, Worker
from loadpath.output.outcome import Outcome, outcome_of
from loadpath.problems import Problem
from loadpath.report.templates import filled

R = TypeVar("R")
_FORMS = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}
_NOTHING_ELSE = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)
_OF_THE_PAGE = f"{_NOTHING_ELSE}; script-src 'self'; connect-src 'self'; frame-src 'self'"
_OF_A_REPORT = f"{_NOTHING_ELSE}; script-src 'unsafe-inline'"


class Site:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.quick, self.slow = Worker(), Worker()
        self._verdicts: dict[Served, tuple[int, Outcome]] = {}

    @property
    def routes(self) -> list[Route]:
        answers = (
            self.versions,
            self.verdict,
            self.controls,
            self.margins,
            self.drawings,
            self.advice,
            self.report,
        )
        return [
            Route("/", self.page),
            Route("/live.js", self.script),
            *(Route(f"/{one.__name__}", one) for one in answers),
        ]

    def _served(self, request: Request) -> Served:
        found = self.project.designs.get(request.query_params.get("file", ""))
        if found is None:
            raise HTTPException(404, "No such design is served.")
        return found

    def _sound(self, request: Request) -> Sound:
        if (sound := self._served(request).current().sound) is None:
            raise HTTPException(409, "The design has no result yet.")
        return sound

    def _job(self, request: Request) -> tasks.Job:
        return tasks.Job(self._sound(request).spec.bundle, tuple(_settings(request).items()))

    def _said(self, problems: Sequence[Problem]) -> list[str]:
        return [
            f"{one.place._replace(file=self.project.name_of(one.place.file or self.project.path))}: "
            f"{one.message}"
            for one in problems
        ]

    async def _by(self, worker: Worker, request: Request, task: Callable[..., R], *args: Any) -> R:
        try:
            return await worker.run(request.is_disconnected, task, *args)
        except UnwantedError:
            raise HTTPException(409, "It is no longer wanted.") from None
        except Exception as error:
            raise HTTPException(
                422, "\n".join(self._said(broken(self.project.path, error).problems))
            ) from None

    async def page(self, request: Request) -> Response:
        project, name = self.project, request.query_params.get("file", "")
        if name:
            self._served(request)
        elif not project.is_folder:
            name = next(iter(project.designs))
        title = name or project.folder.resolve().name
        html = filled("live.html", None, file=name, title=title, is_folder=project.is_folder)
        return HTMLResponse(html, headers={"Content-Security-Policy": _OF_THE_PAGE})

    async def script(self, _: Request) -> Response:
        text = files("loadpath_templates").joinpath("live.js").read_bytes()
        return Response(text, media_type="text/javascript")

    async def versions(self, _: Request) -> Response:
        return JSONResponse([[name, one.version] for name, one in self.project.designs.items()])

    async def verdict(self, request: Request) -> Response:
        served = self._served(request)
        if self._verdicts.get(served, (None,))[0] != (version := served.version):
            outcome = await self._by(self.slow, request, tasks.verdict, served.path, served.root)
            self._verdicts[served] = version, outcome
            served.reads(outcome.inputs)
        outcome = self._verdicts[served][1]
        tightest = max(outcome.lines, key=lambda one: one.requirement.tightness, default=None)
        name, errors = request.query_params["file"], self._said(outcome.errors[:1])
        return _part("live_row.html", file=name, outcome=outcome, tightest=tightest, errors=errors)

    async def controls(self, request: Request) -> Response:
        return _part("live_controls.html", controls=self._sound(request).controls)

    async def margins(self, request: Request) -> Response:
        served, settings = self._served(request).current(), _settings(request)
        outcome, refused, sound = None, list[str](), served.sound
        lacks_studies = False
        try:
            if sound:
                result = sound.tried(settings)
                outcome, lacks_studies = (
                    outcome_of(result, False),
                    bool(result.spec.studies and not result.answers),
                )
        except Exception as error:
            refused = [one.message for one in broken(served.path, error).problems]
        errors = self._said(served.problems)
        return _part(
            "live_margins.html",
            outcome=outcome,
            errors=errors,
            refused=refused,
            is_tried=bool(settings),
            lacks_studies=lacks_studies,
        )

    async def drawings(self, request: Request) -> Response:
        return _html(await self._by(self.quick, request, tasks.drawings, self._job(request)))

    async def advice(self, request: Request) -> Response:
        return _html(await self._by(self.slow, request, tasks.advice, self._job(request)))

    async def report(self, request: Request) -> Response:
        form = request.query_params.get("download")
        if form is not None and form not in _FORMS:
            raise HTTPException(404, "A report is html, pdf or docx.")
        job, served = self._job(request), self._served(request)
        if form and served.problems:
            raise HTTPException(
                409, "The file has an error, so its report would be stale. Mend it."
            )
        name = re.sub(r"[^A-Za-z0-9_.-]", "_", PurePath(served.path).stem) + f".{form or 'html'}"
        content = await self._by(self.slow, request, tasks.report, job, name, bool(form))
        headers = {"Content-Security-Policy": _OF_A_REPORT}
        headers |= {"Content-Disposition": f'attachment; filename="{name}"'} if form else {}
        return Response(content, media_type=_FORMS[form or "html"], headers=headers)


def _settings(request: Request) -> dict[str, str]:
    pairs = (one.partition("=") for one in request.query_params.getlist("set"))
    return {name.strip(): text.strip() for name, _, text in pairs}


def _html(text: str) -> Response:
    content = text.encode(errors="replace")
    return HTMLResponse(content, headers={"Content-Security-Policy": _NOTHING_ELSE})


def _part(template: str, **context: Any) -> Response:
    return _html(filled(template, None, **context))
