"""Serve a project on this machine alone, and watch its files."""

from __future__ import annotations

import asyncio
import multiprocessing
import os
import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import uvicorn
from starlette.applications import Starlette
from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from watchfiles import awatch

from loadpath.live.designs import Project
from loadpath.live.site import Site
from loadpath.problems import InputError

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8642
_ALWAYS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


class _OwnPagesOnly:
    """Another site may link to the page, but not set it to work."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_ALWAYS)
            await send(message)

        origin = Headers(scope=scope).get("sec-fetch-site") if scope["type"] == "http" else None
        is_foreign = origin in ("cross-site", "same-site") and scope["path"] != "/"
        answer = PlainTextResponse("Only its own page may ask.", 403) if is_foreign else self.app
        await answer(scope, receive, with_headers)


async def _watch(project: Project, stop: asyncio.Event) -> None:
    while not stop.is_set():
        folders, is_new = project.folders, True
        try:
            async for saves in awatch(
                *folders,
                watch_filter=None,
                recursive=False,
                debounce=300,
                step=40,
                stop_event=stop,
                rust_timeout=400,
                yield_on_timeout=True,
            ):
                if saves or is_new:  # A save may have come before the watch began.
                    project.look_again()
                is_new = False
                if project.folders != folders:
                    break
        except (OSError, RuntimeError):  # A folder has gone, or the system allows no more watches.
            await asyncio.sleep(0.5)
            project.look_again()


def application(project: Project) -> Starlette:
    site = Site(project)

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        stop = asyncio.Event()
        watching = asyncio.create_task(_watch(project, stop))
        yield
        stop.set()
        for worker in (site.quick, site.slow):
            worker.stop()
        for child in multiprocessing.active_children():
            child.kill()
        await watching

    guards = [
        Middleware(
            TrustedHostMiddleware, allowed_hosts=[_LOOPBACK, "localhost"], www_redirect=False
        ),
        Middleware(_OwnPagesOnly),
    ]
    return Starlette(routes=site.routes, middleware=guards, lifespan=lifespan)


def listening(port: int | None) -> socket.socket:
    """With no port, the usual one; or any, if that is taken."""
    try:
        found = socket.create_server((_LOOPBACK, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listening(0)
        cause = os.strerror(error.errno) if error.errno else error
        raise InputError(
            f"cannot listen on port {port}: {cause}. Choose another with --port."
        ) from None
    found.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # Else each answer waits 40 ms.
    return found


def address_of(listener: socket.socket) -> str:
    return f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"


def serve(project: Project, listener: socket.socket) -> None:
    """Until Ctrl-C."""
    config = uvicorn.Config(
        application(project),
        log_level="critical",
        ws="none",
        server_header=False,
        timeout_graceful_shutdown=1,
    )
    uvicorn.Server(config).run([listener])
