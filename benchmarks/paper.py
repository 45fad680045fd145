"""Time and memory of a paper export, from start-up to its five files: `python benchmarks/paper.py [FORMS...]`."""

import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

TOPICS = ("beams", "trusses", "columns", "friction", "sections", "shafts")
QUIZ = 'title = "Midterm"\n' + "".join(f'[[question]]\ntopic = "{topic}"\n' for topic in TOPICS)
COMMAND = [sys.executable, "-c", "from webquiz.cli import main; main()", "export", "quiz.toml", "--seed", "1"]


def measure(forms: int) -> str:
    with TemporaryDirectory() as folder:
        Path(folder, "quiz.toml").write_text(QUIZ)
        arguments = [*COMMAND, "--format", "pdf", "--variants", str(forms), "-o", "exam.pdf"]
        start = time.perf_counter()
        child = subprocess.Popen(arguments, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.perf_counter() - start
        if status:
            sys.exit("The export failed.")
        written = sum(path.stat().st_size for path in Path(folder).glob("exam*"))
    memory = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return f"{forms:5} {wall:7.1f} {usage.ru_utime + usage.ru_stime:7.1f} {memory / 1e6:10.0f} {written / 1e6:9.1f}"


def main() -> None:
    print("Forms  wall s   CPU s  memory MB  files MB  (six questions each)")
    for forms in map(int, sys.argv[1:] or ["20", "200"]):
        print(measure(forms))


if __name__ == "__main__":
    main()
