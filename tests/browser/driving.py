"""Driving the page, for its tests and its benchmark."""

import html
import os
import re
import shutil
from pathlib import Path

PAGE = Path(__file__).parents[2].resolve() / "dist" / "valvecalc.html"
LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 800}
MARKUP = "<img src=x onerror=alert(1)> & Ко"
PATIENCE = 120_000  # ms

# What a test may have left in the page that all of them share.
_START_AFRESH = """async () => {
    const names = [...Object.values(groupFiles).flatMap(names => names.splice(0)),
                   ...Object.keys(kept.assignments)];
    for (const name of names) await discardFile(name);
    for (const part of ["inputs", "ownFigures", "practice", "answers", "title", "assignments",
                        "rules", "decisions"]) {
        kept[part] = {};
    }
    state.inputs = {};
    byId("reopening-notices").replaceChildren();
    Object.assign(kept, {unsaved: false, set: undefined, countAll: false, brief: false});
    byId("brief").checked = false;
    byId("dialog").close();
    byId("steps").replaceChildren();
    practice.subject = "";
    state.lang = "ru";
    history.replaceState(null, "", "#grp/1/check");
    followAddress();
}"""


def launch(playwright):
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return playwright.chromium.launch(
        executable_path=next(filter(None, map(shutil.which, names)), None)
    )


def wait_until_ready(page):
    page.wait_for_selector("#status[hidden]", state="attached", timeout=PATIENCE)


def settle(page, within="#results"):
    """Wait until the view has followed the last change. `#working` follows it after a pause."""
    for part in dict.fromkeys(("#results", within)):
        page.wait_for_selector(f"{part}[aria-busy=false]", state="attached", timeout=PATIENCE)


def start_afresh(page):
    """Leave the page as a new tab has it, without the wait for a new engine."""
    page.evaluate(_START_AFRESH)
    settle(page)


def go(page, address):
    """Follow a link within the page, as a student does who was sent one."""
    page.evaluate(
        """address => new Promise(done => {
            history.replaceState(null, "", "#");
            addEventListener("hashchange", () => done(), {once: true});
            location.hash = address;
        })""",
        address,
    )
    settle(page)


def fill(page, field, text):
    page.fill(f"#{field}", text)
    settle(page)


def give(page, field, *paths):
    """Choose files in one of the teacher's inputs."""
    page.set_input_files(f"#{field}", [str(path) for path in paths])
    settle(page)


def downloaded(page, button):
    """The file that a button saves, put into the folder `downloads` under its own name."""
    with page.expect_download(timeout=PATIENCE) as started:
        page.click(button)
    path = Path("downloads", started.value.suggested_filename)
    started.value.save_as(path)
    return path


def values(page):
    """The numbers of the answer, by their keys in the JSON."""
    tiles = page.eval_on_selector_all(
        "#values div", "all => all.map(x => [x.dataset.key, x.querySelector('b').textContent])"
    )
    return {key: float(text.replace(",", ".").replace("−", "-")) for key, text in tiles}


def paper(page):
    """The text of the document, with no spaces."""
    return squeezed(page.locator("#paper:not([hidden]) body").text_content())


def printout(page):
    """The text of what the solution's Print button sends to the printer."""
    settle(page, "#working")
    page.click("#print-solution")
    return paper(page)


def squeezed(text):
    return "".join(text.split())


def printed(cli, line):
    """The text of the command line's own HTML, with no spaces."""
    body = cli(f"{line} --format html").out.partition("<body>")[2]
    return squeezed(html.unescape(re.sub(r"<[^>]*>", "", body)))
