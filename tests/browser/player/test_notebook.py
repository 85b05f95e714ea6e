"""The output of `ftviz.show`, several to a page."""

import networkx as nx
from playwright.sync_api import expect

import ftviz
import solvers


def test_players_on_one_page_keep_their_own_graph_and_theme(page):
    themes = {5: "light", 7: "dark"}
    players = [ftviz.show(solvers.solve(nx.cycle_graph(n)), theme=t) for n, t in themes.items()]
    page.set_content("".join(player._repr_html_() for player in players))
    for place, (n, theme) in enumerate(themes.items()):
        frame = page.locator("iframe").nth(place).content_frame
        expect(frame.locator("[data-vertex]")).to_have_count(n)
        expect(frame.locator("main")).to_have_attribute("data-theme", theme)
