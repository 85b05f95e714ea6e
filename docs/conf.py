"""Sphinx settings for the manual. `make docs` builds it."""

from importlib.metadata import version as installed_version

from pygments.lexers.special import TextLexer
from sphinx.highlighting import lexers

project = "ftviz"
release = installed_version("ftviz")

extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
# The pages are also read as plain Markdown, whose links name headings as GitHub does.
myst_heading_anchors = 4
highlight_language = "text"
lexers["csv"] = TextLexer()
# Only the dashes that Sphinx puts after a parameter's name.
smartquotes_action = "D"

default_role = "code"
autodoc_typehints = "none"
autodoc_member_order = "bysource"
napoleon_google_docstring = False
napoleon_use_ivar = True
napoleon_use_rtype = False

html_theme = "furo"
html_title = f"ftviz {release}"
html_favicon = "../ftviz/ui/logo.svg"
html_copy_source = False
# Summaries are fetched, which fails when the site is opened as files.
html_show_search_summary = False
html_show_copyright = False
html_static_path = ["manual.css"]
html_css_files = ["manual.css"]
