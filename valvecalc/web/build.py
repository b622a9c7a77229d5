"""Packs the page, the package and Pyodide into one file: `python -m valvecalc.web.build FILE`."""

from __future__ import annotations

import base64
import gzip
import hashlib
import html
import io
import json
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

from valvecalc import __version__
from valvecalc.problems.registry import ASSIGNMENTS
from valvecalc.problems.variants import bundled_path
from valvecalc.storage.bundled import PACKAGE, load_bundled
from valvecalc.web.forms import declare

# This release runs in a classic worker, which a page on disk can start.
PYODIDE = "0.29.5"
_SHA512 = "TkYrUv9m8QmfImADKRmpwZulL48E0uUaBSO+dvRQKyAJc0qh9gu7jn8btyHPh3NZm1r2IH2YrJhIr7Q2B9urAw=="
_SOURCES = Path(__file__).parent


def _runtime(folder: Path) -> dict[str, bytes]:
    """The files of Pyodide's npm package, which is fetched once into `folder`."""
    archive = folder / f"pyodide-{PYODIDE}.tgz"
    if not archive.exists():
        if not (npm := shutil.which("npm")):
            sys.exit("npm is needed to fetch Pyodide. Install Node.js.")
        subprocess.run([npm, "pack", "--silent", f"pyodide@{PYODIDE}"], cwd=folder, check=True)
    if base64.b64encode(hashlib.sha512(archive.read_bytes()).digest()).decode() != _SHA512:
        sys.exit(f"{archive} is not the pinned package. Delete it, and build again.")
    with tarfile.open(archive) as package:
        opened = {Path(member.name).name: package.extractfile(member) for member in package}
        return {name: file.read() for name, file in opened.items() if file}


def _package() -> bytes:
    """The package as a zip, with its snapshots, so that it needs no library at all."""
    root = Path(PACKAGE)
    tables = [Path(bundled_path(name)) for name in ASSIGNMENTS]
    for path in (*tables, *root.glob("catalog/data/*.yaml")):
        load_bundled(str(path))
    files = {f"valvecalc/variants/{path.name}": path for path in tables}
    for path in root.rglob("*"):
        if path.suffix in (".py", ".yaml", ".bin") and not path.is_relative_to(root / "cli"):
            files[path.relative_to(root.parent).as_posix()] = path
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, path in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes())
    return buffer.getvalue()


def _json(value: object) -> str:
    """JSON that is safe inside a `<script>` element."""
    return json.dumps(value, ensure_ascii=False).replace("<", "\\u003c")


def page(folder: Path) -> str:
    """The whole page as HTML. `folder` is where Pyodide's package is kept between builds."""

    def source(name: str) -> str:
        return (_SOURCES / name).read_text("utf-8")

    runtime = _runtime(folder)
    scripts = runtime["pyodide.asm.js"], runtime["pyodide.js"], source("worker.js").encode()
    lock = {"info": json.loads(runtime["pyodide-lock.json"])["info"], "packages": {}}
    assets = {
        "worker.js": b"\n;".join(scripts),
        "pyodide-lock.json": json.dumps(lock).encode(),
        "valvecalc.zip": _package(),
        **{name: runtime[name] for name in ("pyodide.asm.wasm", "python_stdlib.zip")},
    }
    forms = declare()
    parts = {
        "version": __version__,
        "style": source("page.css"),
        "forms": _json(forms),
        "unsupported": "".join(
            f'<p lang="{code}">{html.escape(declared["words"]["unsupported"])}</p>'
            for code, declared in forms.items()
        ),
        "licences": html.escape(source("licences.txt")),
        "script": "\n".join(map(source, ("engine.js", "fields.js", "page.js"))),
        "assets": _json(
            {
                name: base64.b64encode(gzip.compress(data, mtime=0)).decode()
                for name, data in assets.items()
            }
        ),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: parts[slot[1]], source("page.html"))


if __name__ == "__main__":
    target = Path(sys.argv[1])
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(page(target.parent), "utf-8")
    print(f"{target}: {target.stat().st_size / 1e6:.1f} MB")
