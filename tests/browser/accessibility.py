"""axe-core's findings on the page. It comes from npm, and is no part of the page."""

from functools import cache

from tests.browser.driving import LAPTOP, PAGE, PHONE
from valvecalc.web.build import npm_files

_VERSION = "4.14.1"
_SHA512 = "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ=="


@cache
def _axe():
    return npm_files("axe-core", _VERSION, _SHA512, PAGE.parent)["axe.min.js"].decode()


def assert_accessible(page):
    """No serious finding and no sideways scrolling: dark on a laptop, and light on a phone."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(_axe() + ";null")
    for size, scheme in ((LAPTOP, "dark"), (PHONE, "light")):
        page.set_viewport_size(size)
        page.emulate_media(color_scheme=scheme)
        found = page.evaluate(
            "axe.run({resultTypes: ['violations'], preload: false}).then(all => all.violations)"
        )
        serious = [
            (each["id"], [node["html"][:120] for node in each["nodes"][:3]])
            for each in found
            if each["impact"] in ("serious", "critical")
        ]
        assert not serious, (scheme, serious)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]
