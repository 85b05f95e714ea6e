import re
import shutil
from pathlib import Path

from playwright.sync_api import expect

from benchmarks.harness import Server
from ftviz.exercises.catalogue import generate
from ftviz.exercises.model import Number
from ftviz.labs.catalogue import LABS
from ftviz.lessons.course import load_course
from tests.browser.actions import press, wait_until_idle

LESSONS, SEED = len(load_course().lessons), 12
ODD_NAMES = "<img src=x onerror=alert(1)>, $x_1$, **a** and {this.k}"


def heading(page, text):
    expect(page.get_by_role("heading", name=text, exact=True)).to_be_visible()


def choose(page, text):
    page.get_by_test_id("stRadio").get_by_text(text).click()


def expect_note(page, text):
    """The last screen's note and example stay in the page until the run ends."""
    expect(page.locator(".lesson-note", has_text=text)).to_be_visible()
    wait_until_idle(page)


def feedback(page):
    return page.locator(".exercise .feedback")


def pose(page, kind, attempt=0):
    expect(page.locator(f'[data-exercise="{kind} {SEED} {attempt}"]')).to_be_visible()
    return generate(kind, SEED, attempt)


def solve(page, kind, attempt=0):
    exercise = pose(page, kind, attempt)
    if isinstance(exercise.answer, Number):
        page.get_by_label("Your answer").fill(str(exercise.answer.solution))
    else:
        for vertex in exercise.answer.solution:
            page.locator(f'.exercise [data-vertex="{exercise.document.names[vertex]}"]').click()
    press(page, "Check")
    expect(feedback(page)).to_contain_text("Right.")


def test_the_first_lesson_from_start_to_finish(app, page):
    page.goto(f"{app}/lessons?seed={SEED}")
    expect(page.locator(".lesson-text")).to_contain_text("8 of the 9 edges cross")
    expect(page.locator('[data-state="crossing"][data-tail]')).to_have_count(8)
    page.locator(".lesson-text dfn").first.focus()
    expect(page.get_by_role("tooltip").filter(has_text="A split of the vertices")).to_be_visible()

    press(page, "Continue")
    expect_note(page, "Be the adversary")
    expect(page.get_by_role("button", name="Hint")).to_be_visible()
    expect(page.locator(".stage")).to_have_count(1)
    page.locator('[data-vertex="Ann"]').click()
    expect_note(page, "Only 5 of the 8 crossing edges are left")

    press(page, "Continue")
    expect_note(page, "Can you keep 3")
    expect(page.locator('[data-vertex][data-side="a"]')).to_have_count(0)
    for name in "Ida", "Lu", "Max":
        page.locator(f'[data-vertex="{name}"]').click()
    expect_note(page, "no cut keeps more than 3")

    press(page, "Continue")
    expect(page.locator(".lesson-text .display .katex-html")).to_contain_text("max")
    expect(page.locator(".lesson-text")).to_contain_text("each has 3 crossing edges")
    wait_until_idle(page)

    press(page, "Continue")
    pose(page, "worst-failure")
    press(page, "Check")
    expect(feedback(page)).to_have_text("Pick 1 vertex first.")
    solve(page, "worst-failure")
    press(page, "Next exercise")
    pose(page, "cut-value")
    page.get_by_label("Your answer").fill("99")
    page.keyboard.press("Enter")
    expect(feedback(page)).to_contain_text("Not quite. 99 is too high.")
    press(page, "Another one")
    solve(page, "cut-value", attempt=1)
    expect(page.get_by_text(f"0 of {LESSONS} lessons passed")).to_be_visible()
    press(page, "Next exercise")
    solve(page, "best-cut")
    expect(page.get_by_text(f"1 of {LESSONS} lessons passed")).to_be_visible()

    press(page, "For a class")
    expect(page.locator("code").first).to_contain_text(f"part=exercises&seed={SEED}")
    with page.expect_download() as download:
        press(page, "Handout with solutions")
    assert generate("best-cut", SEED).solution in download.value.path().read_text(encoding="utf-8")
    page.keyboard.press("Escape")

    press(page, "Next lesson")
    heading(page, "The heaviest cut")
    page.reload()
    heading(page, "The heaviest cut")
    expect(page.get_by_text(f"1 of {LESSONS} lessons passed")).to_be_visible()
    press(page, "Start the course again")
    heading(page, "Pick two teams")
    page.wait_for_function("() => localStorage.getItem('ftviz.lessons.1') === '[]'")


def test_every_screen_shows_its_example(app, page):
    logged = []
    page.on("console", lambda message: logged.append(message.text))
    page.goto(f"{app}/lessons?lesson=unknown&part=x")
    parts = [(lesson, part) for lesson in load_course().lessons.values() for part in lesson.parts]
    for number, (lesson, part) in enumerate(parts):
        if number:
            page.locator(".st-key-lesson-next button").click()
        heading(page, part.heading)
        key = f"lesson-{lesson.key}-{lesson.parts.index(part)}-example"
        if part.example:
            vertices = page.locator(f'[class*="st-key-{key}"] [data-vertex]')
            expect(vertices).to_have_count(lesson.example_for(part).document.graph.n)
        elif part.lab:
            lab = f'[data-lab="{part.lab}"][data-part="{part.lab_part}"]'
            expect(page.locator(f'[class*="st-key-{key}"] {lab}')).to_be_visible()
        else:
            expect(page.locator(f'[data-exercise^="{lesson.exercises[0]} "]')).to_be_visible()
        expect(page.locator(".katex-error")).to_have_count(0)
    expect(page.locator(".st-key-lesson-next button")).to_be_disabled()
    assert [text for text in logged if "NaN" in text] == []


def test_released_ticks_and_address_then_a_dial_that_goes_along_to_explore(app, page):
    ticks = '["05-heavy-vertices", "08-lp-and-oracle", "09-the-limit"]'
    page.add_init_script(f"localStorage.setItem('ftviz.lessons.1', '{ticks}')")
    page.goto(f"{app}/lessons?lesson=06-two-adversaries&part=3")
    expect(page.get_by_text(f"3 of {LESSONS} lessons passed")).to_be_visible()
    expect(page).to_have_url(re.compile("part=what-a-secret-is-worth"))
    page.get_by_role("radio", name="oblivious").click()
    expect(page.locator(".lesson-text")).to_contain_text("the best answer keeps 2.4")
    expect(page.locator(".legend")).to_contain_text("chance of crossing")
    press(page, "Labs")
    expect(page.locator('a[href^="?lab="]')).to_have_count(len(LABS))
    page.keyboard.press("Escape")
    press(page, "Glossary")
    expect(page.get_by_text("An opponent who sees the cut first")).to_have_count(1)
    page.get_by_label("Find a term").fill("shallow")
    expect(page.get_by_text("An opponent who sees the cut first")).to_have_count(0)
    expect(page.get_by_text("The case in which light vertices")).to_be_visible()
    page.keyboard.press("Escape")
    press(page, "Open in Explore")
    expect(page.locator(".player")).to_contain_text("2.4")


def test_a_lecturers_folder(page, tmp_path):
    shutil.copy(Path(__file__).parents[1] / "data/lesson-1.toml", tmp_path / "10-wheels.toml")
    # In format 2, a text with a formula goes through Markdown, which must leave the names alone.
    source = (tmp_path / "10-wheels.toml").read_text(encoding="utf-8")
    source = source.replace("format = 1", "format = 2").replace("Failed: ", "$x_2$ :smile: -> ")
    (tmp_path / "11-formulas.toml").write_text(source, encoding="utf-8")
    (tmp_path / "broken.toml").write_text("format = 1\ntitle = ")
    with Server("--lessons", str(tmp_path)) as server:
        page.goto(f"{server.url}/lessons?lesson=10-wheels&part=3")
        heading(page, "Check <i>this</i>")
        expect(page.get_by_text("broken.toml was left out")).to_be_visible()
        expect(page.locator(".lesson-text")).to_have_text(f"Failed: {ODD_NAMES}.")
        choose(page, ODD_NAMES)
        expect(page.locator(".lesson-note")).to_have_text(f"Right. All of {ODD_NAMES}.")
        expect(page.get_by_text(f"1 of {LESSONS + 2} lessons passed")).to_be_visible()
        with page.expect_download() as download:
            press(page, "Copy this lesson's file")
        assert download.value.path().read_bytes() == (tmp_path / "10-wheels.toml").read_bytes()

        page.goto(f"{server.url}/lessons?lesson=11-formulas&part=3")
        expect(page.locator(".lesson-text .katex")).to_have_count(1)
        shown = page.locator(".lesson-text").inner_text().replace("\u2060", "")
        assert shown.endswith(f" :smile: -> {ODD_NAMES}.")
