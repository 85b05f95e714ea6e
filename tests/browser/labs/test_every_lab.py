import pytest
from playwright.sync_api import expect

from ftviz.labs.catalogue import LABS
from tests.browser.labs.support import open_lab, open_part, readout
from tests.browser.player.test_access import AXE

PHONE = {"width": 390, "height": 844}
VALUE = "(slider) => slider.getAttribute('aria-valuenow') ?? slider.value"
VIOLATIONS = """axe.run({ resultTypes: ["violations"] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html])))"""


@pytest.mark.parametrize("name", LABS)
def test_a_lab_works_offline_by_keyboard_and_on_a_phone(new_page, tmp_path, name):
    page, errors = new_page(offline=True, reduced_motion="reduce", viewport=PHONE), []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    open_lab(page, tmp_path, name)
    page.evaluate(AXE.read_text(encoding="utf-8"))
    root = page.locator(f'[data-lab="{name}"]')
    for part in range(1, len(LABS[name].parts) + 1):
        if part > 1:
            # The themes take turns, since axe is slow.
            page.get_by_role("button", name="Switch between light and dark").click()
            open_part(page, part)
        expect(root).to_have_attribute("data-part", str(part))
        assert page.evaluate(VIOLATIONS) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        for slider in page.get_by_role("slider").all():
            values = {slider.evaluate(VALUE)}
            for key in "ArrowRight", "ArrowLeft":
                slider.press(key)
                values.add(slider.evaluate(VALUE))
            assert len(values) > 1, slider.get_attribute("aria-label")
        assert not any(word in root.inner_text() for word in ("NaN", "undefined", "Infinity"))
    assert errors == []


def test_a_lab_opens_alone_presents_and_downloads(new_page, app, tmp_path):
    page = new_page(viewport={"width": 1366, "height": 650})
    page.goto(f"{app}/lessons?lab=*nope*")
    expect(page.get_by_role("alert")).to_contain_text("There is no lab called “*nope*”")
    for name, lab in LABS.items():
        expect(page.get_by_role("link", name=lab.title)).to_have_attribute("href", f"?lab={name}")

    page.goto(f"{app}/lessons?lab=game-table&part=3")
    root, stage = page.locator('[data-lab="game-table"]'), page.locator(".lab-stage")
    expect(root).to_have_attribute("data-part", "3")
    expect(stage).to_be_in_viewport(ratio=1)
    box = stage.bounding_box()
    assert box["width"] > 850 and box["height"] > 480

    page.get_by_role("button", name="Present").click()
    page.get_by_role("button", name="Show the best P").click()
    expect(readout(page, "floor")).to_have_text("1.846")
    assert root.bounding_box() == {"x": 0, "y": 0, "width": 1366, "height": 650}
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Present")).to_be_visible()

    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    path = tmp_path / download.value.suggested_filename
    download.value.save_as(path)
    page.get_by_role("link", name="All lessons").click()
    expect(root).to_have_count(0)
    page.goto(path.as_uri())
    expect(page.get_by_role("heading", name=LABS["game-table"].title)).to_be_visible()
