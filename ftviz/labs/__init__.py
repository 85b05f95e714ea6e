"""Labs: one idea each, which the learner moves by hand in the browser.

To add one:

1. Write `ftviz/labs/NAME.py` with `LAB = Lab(...)`, and list its name in `catalogue.NAMES`.
2. Write its entry module under `ftviz/canvas/labs/`: `export default lab([part, ...])`, where each
   part takes what `Lab.data` returned and gives `{stage, panel}`. See `frame/lab.js`.
3. Draw with `frame/figure.js`, drag with `frame/slider.js`, fill the panel with `frame/panel.js`
   and typeset with `frame/formula.js`. Keep the arithmetic in a module that Node can test.

To use one: `catalogue.find_lab(name)`, `component.show_lab(name, key, part=1)` in Streamlit, or
`page.lab_html(name)` for an offline file. Parts are numbered from 1.
"""
