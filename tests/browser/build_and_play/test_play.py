import networkx as nx
from playwright.sync_api import expect

from ftviz.graphs.gallery import open_sample
from tests import brute_force
from tests.browser.build_and_play.gestures import figures, go_to, press
from tests.browser.player.support import place, vertex


def open_game(page, app, game=None, challenge=None):
    page.goto(f"{app}/play")
    expect(page.locator(".board")).to_be_visible()
    if game:
        page.get_by_role("radio", name=game).click()
    if challenge:
        page.get_by_role("button", name=challenge).click()
        expect(vertex(page, "hub")).to_have_count(0)


def click(page, *names):
    for point in [place(page, name) for name in names]:
        page.mouse.click(*point)


def names_with(page, attribute):
    expect(page.locator(".board")).to_have_attribute("aria-busy", "false")
    return set(page.locator(attribute).evaluate_all("all => all.map(v => v.dataset.vertex)"))


def test_being_the_algorithm(page, app):
    graph = open_sample("five-triangles")[0].graph.to_networkx()
    open_game(page, app)
    summary = page.locator(".summary")
    expect(summary).to_contain_text(f"optimum {brute_force.adaptive_optimum(graph, 1):g}")
    click(page, *"abcdefghij", *"bcdefghij", "hub", "c")
    side = {"a", "c", "hub"}
    cut, left = brute_force.left_after(graph, side), brute_force.adaptive_value(graph, side, 1)
    expect(figures(page)).to_have_text([str(cut), str(cut - left), str(left)])
    assert names_with(page, "[data-side=a]") == side
    assert names_with(page, "[data-marks~=failed]") == {"hub"}

    for _ in range(3):
        press(page, "Hint")
        click(page, page.locator("[data-marks~=moved]").get_attribute("data-vertex"))
    expect(summary).to_contain_text("Optimal")
    expect(page.locator(".star.earned")).to_have_count(3)
    expect(page.get_by_role("button", name="★★★ Five triangles")).to_be_visible()
    click(page, "a")
    press(page, "Go back to it")
    expect(summary).to_contain_text("Optimal")

    press(page, "Start again")
    press(page, "Solution")
    expect(summary).to_contain_text("That is the solution")
    assert brute_force.adaptive_value(graph, names_with(page, "[data-side=a]"), 1) == 5
    expect(page.locator(".star.earned")).to_have_count(0)

    press(page, "Start again")
    page.locator(".stage").focus()
    for key in "ArrowDown", "Enter":
        page.keyboard.press(key)
    page.get_by_role("button", name="Continue from your cut").click()
    press(page, "Local search")
    expect(page.locator(".st-key-player [data-side=a]")).to_have_attribute("data-vertex", "hub")
    go_to(page, "Play")
    expect(page.locator(".board [data-side=a]")).to_have_attribute("data-vertex", "hub")


def test_being_the_adversary(page, app):
    graph = open_sample("florentine")[0].graph.to_networkx()
    open_game(page, app, "Be the adversary", "Florentine")
    expect(page.locator(".sentence")).to_contain_text("Click 3 vertices")
    side = names_with(page, "[data-side=a]")
    picked = list(graph)[:4]
    click(page, *picked)
    left = brute_force.left_after(graph, side, picked[1:])
    expect(page.locator(".sentence")).to_contain_text(f"leaves {left} of the cut")
    assert names_with(page, "[data-marks~=failed]") == set(picked[1:])

    press(page, "Solution")
    worst = brute_force.adaptive_value(graph, side, 3)
    expect(page.locator(".caption")).to_contain_text(f"which leaves {worst}")
    worst_set = names_with(page, "[data-marks~=failed]")
    assert brute_force.left_after(graph, side, worst_set) == worst
    runner_up = page.locator(".rows button").nth(1)
    runner_up.click()
    expect(page.locator(".caption")).not_to_contain_text("Worst:")
    next_set = names_with(page, "[data-marks~=failed]")
    assert next_set != worst_set
    expect(runner_up).to_contain_text(f"leaves {brute_force.left_after(graph, side, next_set)}")

    press(page, "Start again")
    click(page, *worst_set)
    expect(page.locator(".summary")).to_contain_text("A worst failure")


def test_mixing_takes_the_triangle_from_nothing_to_two_thirds(page, app):
    open_game(page, app, "Face the oblivious adversary")
    page.get_by_role("button", name="Triangle", exact=False).filter(has_not_text="Five").click()
    expect(page.locator(".board [data-vertex]")).to_have_count(3)
    click(page, "a")
    expect(figures(page)).to_have_text(["2", "2", "0"])
    for name in "bc":
        press(page, "Add a cut")
        click(page, name)
    expect(page.locator(".sentence")).to_contain_text("leaves 2/3 on average")
    expect(page.locator(".summary")).to_contain_text("Optimal")

    page.get_by_label("Probability of cut 1").press("End")
    expect(page.locator(".probability strong")).to_have_text(["50%", "25%", "25%"])
    cuts = [({0}, 0.5), ({1}, 0.25), ({2}, 0.25)]
    expect(figures(page).last).to_have_text(
        str(brute_force.oblivious_value(nx.complete_graph(3), cuts, 1))
    )
    press(page, "Equal shares")
    for _ in range(5):
        press(page, "Play +1000 rounds")
    caption = page.locator(".caption")
    expect(caption).to_contain_text("Round 5,000")
    # Seven standard deviations.
    assert abs(float(caption.inner_text().split()[-1]) - 2 / 3) < 0.047
    expect(page.locator(".rounds")).to_contain_text("expected 0.6667")

    press(page, "Next challenge")
    expect(page.locator(".summary")).to_contain_text("optimum 2.4")
    press(page, "Solution")
    expect(figures(page).last).to_have_text("2.4")


def test_stars_survive_a_reload_and_damaged_storage(page, app):
    page.add_init_script("""localStorage["ftviz.stars.1"] ??= '{"x": "many", "y": 99';""")
    open_game(page, app, challenge="Square")
    press(page, "Hint")
    click(page, page.locator("[data-marks~=moved]").get_attribute("data-vertex"))
    press(page, "Hint")
    click(page, page.locator("[data-marks~=moved]").get_attribute("data-vertex"))
    won = page.get_by_role("button", name="★★★ Square")
    expect(won).to_be_visible()
    page.get_by_role("button", name="Bow tie").click()
    expect(page.get_by_role("heading", name="Bow tie")).to_be_visible()
    page.reload()
    expect(won).to_be_visible()
    expect(page.get_by_role("button", name="☆☆☆ Bow tie")).to_be_visible()
