"""Puts the page, the library and the fonts into one HTML file. Run it through scripts/release."""

import base64
import gzip
import hashlib
import re
import sys
from pathlib import Path

from licences import crates, licences

PAGE = Path(__file__).resolve().parent.parent / "src/web/page"
# Small enough for a mail.
MOST_BYTES = 8_000_000


def embedded(name: str, content: bytes) -> str:
    """As embedded.js reads it."""
    text = base64.b64encode(gzip.compress(content, mtime=0)).decode()
    return f'<script type="application/gzip" data-file="{name}">{text}</script>'


def policy(script: str) -> str:
    """The browser itself then keeps the page off the network, and runs no script but ours."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    rules = [
        "default-src 'none'",
        f"script-src 'sha256-{digest}' 'wasm-unsafe-eval'",
        "worker-src blob:",
        "style-src 'unsafe-inline'",
        "img-src data:",
        "base-uri 'none'",
        "form-action 'none'",
    ]
    return f'<meta http-equiv="Content-Security-Policy" content="{"; ".join(rules)}">'


def replaced(page: str, old: str, new: str) -> str:
    if page.count(old) != 1:
        sys.exit(f"index.html must have {old} once")
    return page.replace(old, new)


def main() -> None:
    parts, output = map(Path, sys.argv[1:])
    assets = next(crate.folder for name, crate in crates().items() if name.startswith("typst-assets "))
    fonts = [assets / f"files/fonts/{name}.otf" for name in re.findall(r'file: "([\w-]+)"', (PAGE / "fonts.js").read_text())]
    worker = (parts / "rootsheet.js").read_bytes() + (PAGE / "worker.js").read_bytes()
    notices = licences("wasm32-unknown-unknown", ["--no-default-features", "--features", "browser"])
    notices += f"\n{'=' * 80}\nThe fonts, from typst-assets\n\n{(assets / 'NOTICE').read_text()}"
    files = [
        embedded("library.wasm", (parts / "rootsheet_bg.wasm").read_bytes()),
        embedded("worker.js", worker),
        *(embedded(font.name, font.read_bytes()) for font in fonts),
        f"<!-- Licences\n\n{notices.replace('-->', '-- >').replace('--!>', '-- >')}-->",
    ]
    script = (parts / "page.js").read_text()
    page = (PAGE / "index.html").read_text()
    style = f"<style>\n{(PAGE / 'page.css').read_text()}</style>"
    page = replaced(page, '<link rel="stylesheet" href="/page.css">', f"{policy(script)}\n{style}")
    page = replaced(page, '<script type="module" src="/page.js"></script>', f'<script type="module">{script}</script>')
    content = replaced(page, "<!-- embedded -->", "\n".join(files)).encode()
    if len(content) > MOST_BYTES:
        sys.exit(f"the page would have {len(content):,} bytes, and may have {MOST_BYTES:,}")
    output.write_bytes(content)
    print(f"{output}: {len(content):,} bytes")


if __name__ == "__main__":
    main()
