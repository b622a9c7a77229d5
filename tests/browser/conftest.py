"""The built page, opened from disk in Chromium with the network off."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driving import PAGE, PHONE, launch, settle, wait_until_ready

expect.set_options(timeout=20_000)

# What a test may have left in the page that all of them share.
_START_AFRESH = """async () => {
    const names = [...Object.values(groupFiles).flatMap(names => names.splice(0)),
                   ...Object.keys(kept.assignments)];
    for (const name of names) await discardFile(name);
    for (const part of ["inputs", "answers", "title", "assignments", "rules", "decisions"]) {
        kept[part] = {};
    }
    Object.assign(kept, {unsaved: false, set: undefined, countAll: false, brief: false});
    byId("brief").checked = false;
    byId("dialog").close();
    byId("steps").replaceChildren();
    practice.subject = "";
    state.lang = "ru";
    history.replaceState(null, "", "#grp/1/check");
    followAddress();
}"""


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def opened(browser):
    """One start of the engine, and all that the page requested or raised since."""
    context = browser.new_context(locale="ru-RU", viewport=PHONE, offline=True)
    context.set_default_timeout(20_000)
    context.add_init_script("print = () => {}")
    page, events = context.new_page(), []
    context.on("request", lambda request: events.append(request.url))
    page.on("pageerror", lambda error: events.append(str(error)))
    page.on("console", lambda line: line.type == "error" and events.append(line.text))
    page.goto(PAGE.as_uri())
    wait_until_ready(page)
    return page, events


@pytest.fixture
def page(opened):
    """The shared page, at a phone's width. It must make no request and raise nothing."""
    page, events = opened

    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme="light")
    page.evaluate(_START_AFRESH)
    settle(page)
    yield page
    unexpected = [event for event in events if not event.startswith(("blob:", PAGE.as_uri()))]
    events.clear()
    assert unexpected == []
    assert page.locator("img").count() == 0
