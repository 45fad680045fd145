import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from webquiz import demo

ROOT = Path(__file__).parents[2]


def python(*arguments):
    subprocess.run([sys.executable, "-m", *map(str, arguments)], check=True)


def test_the_demo_runs_from_an_installed_wheel(launch, tmp_path):
    site, opener = tmp_path / "site", build_opener(ProxyHandler({}), HTTPCookieProcessor())
    python("build", "--wheel", "--no-isolation", "--outdir", tmp_path / "dist", ROOT)
    python(
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-compile",
        "--target",
        site,
        *tmp_path.glob("dist/*"),
    )

    def fetch(path, page=None, **fields):
        if page:
            fields["csrf_token"] = re.search(r'name="csrf_token" value="(.+?)"', page)[1]
        with opener.open(server.url + path, urlencode(fields).encode() or None, timeout=60) as response:
            return response.read().decode()

    sources = [path for name in ("engine", "problems", "webquiz") for path in (ROOT / name).rglob("*.*")]
    assert [path for path in sources if path.suffix != ".pyc" and not (site / path.relative_to(ROOT)).exists()] == []
    # Only the installed copy has this, so it shows that the checkout is not what runs.
    (site / "webquiz" / "static" / "installed.txt").write_text("yes")
    real = {"FREEBODY_DATABASE_URL": "sqlite:///real.db", "FREEBODY_DATA_DIR": "real"}
    with launch("demo", "--no-browser", code=site, **real) as server:
        assert fetch(re.search(r"/static/\w+/", fetch("/"))[0] + "installed.txt") == "yes"
        course = fetch("/sign-in", fetch("/"), username="student", password=demo.PASSWORD)
        question = fetch("/quizzes/1/attempts", course)
        path = re.search(r'action="(/attempts/.+?)"', question)[1]
        marked = fetch(path, question, action="submit-blank")
        assert "Left blank" in marked
    assert list(tmp_path.glob("real*")) == []

    with launch("demo", "--no-browser", code=site) as server:
        assert fetch(path).count("Left blank") == marked.count("Left blank")
        fetch("/sign-in", marked, username="instructor", password=demo.PASSWORD)
        assert fetch("/courses/1/scores").count('href="/attempts/') > demo.CLASSMATES
