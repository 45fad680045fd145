"""A browser for load.py that costs little, since it shares the server's cores."""

import asyncio
import re
import time
from urllib.parse import urlencode

TIMEOUT = 60
_ASSET = re.compile(rb'(?:src|href)="(/static/[^"]+)"')
_IMPORT = re.compile(rb'^import .* from "\./(.+)";', re.MULTILINE)


class Browser:
    """One kept-alive connection. `times` collects milliseconds for each task."""

    def __init__(self, port, times):
        self.port, self.times, self.streams = port, times, None
        self.cookies, self.token, self.cached, self.page = {}, "", set(), b""

    async def open(self, path, form=None, task="page"):
        """Follows redirects, fetches static files not seen before, and gives the last address."""
        while onward := await self.request(path, form, task):
            path, form, task = onward, None, "page"
        if token := re.search(rb'name="csrf_token" value="(.+?)"', self.page):
            self.token = token[1].decode()
        wanted = _ASSET.findall(self.page)
        for asset in wanted:
            if asset not in self.cached:
                self.cached.add(asset)
                await self.request(asset.decode(), task="static")
                wanted += [asset.rpartition(b"/")[0] + b"/" + name for name in _IMPORT.findall(self.page)]
        return path

    async def request(self, path, form=None, task="page"):
        """`form` is a dictionary, or JSON as bytes. Gives the address of a redirect, if there is one."""
        is_json = isinstance(form, bytes)
        body = form if is_json else urlencode(form or {}).encode()
        lines = (
            f"{'GET' if form is None else 'POST'} {path} HTTP/1.1",
            f"Host: 127.0.0.1:{self.port}",
            f"Cookie: {'; '.join(f'{name}={value}' for name, value in self.cookies.items())}",
            f"X-CSRFToken: {self.token}",
            f"Content-Type: application/{'json' if is_json else 'x-www-form-urlencoded'}",
            f"Content-Length: {len(body)}",
        )
        began = time.perf_counter()
        async with asyncio.timeout(TIMEOUT):
            head = await self._exchange("\r\n".join(lines).encode() + b"\r\n\r\n" + body)
        self.times[task].append(1000 * (time.perf_counter() - began))
        assert head[9:12] in ("200", "303", "302"), f"{path}: {head[9:12]}"
        self.cookies.update(re.findall(r"Set-Cookie: ([^=]+)=([^;]*)", head))
        onward = re.search(r"(?i)location: ([^\r#]+)", head)
        return onward and onward[1]

    async def _exchange(self, message):
        if self.streams and self.streams[0].at_eof():  # the server closes an idle connection
            self.close()
        reader, writer = self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        writer.write(message)
        head = (await reader.readuntil(b"\r\n\r\n")).decode()
        self.page = await reader.readexactly(int(re.search(r"(?i)content-length: (\d+)", head)[1]))
        return head

    def close(self):
        self.streams[1].close()
        self.streams = None
