"""The built page, opened from disk in Chromium with the network off."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driving import PAGE, PHONE, launch, start_afresh, wait_until_ready

expect.set_options(timeout=20_000)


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
    start_afresh(page)
    yield page
    unexpected = [event for event in events if not event.startswith(("blob:", PAGE.as_uri()))]
    events.clear()
    assert unexpected == []
    assert page.locator("img").count() == 0
