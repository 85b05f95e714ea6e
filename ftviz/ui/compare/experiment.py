"""Experiments: the form, the spread of ratios and the worst instances."""

from dataclasses import replace
from functools import partial
from statistics import median

import streamlit as st

from ftviz import phrases
from ftviz.compare.experiment import MAX_SEEDS, Design, Experiment, parse_sizes, run_experiment
from ftviz.graphs.document import Settings
from ftviz.graphs.generators import FAMILIES
from ftviz.results.comparisons import trial_row
from ftviz.ui import state
from ftviz.ui.charts import colour, new_figure, show_chart
from ftviz.ui.compare.running import download_table, run_comparison
from ftviz.ui.graph_picker import parameter_input
from ftviz.ui.text import escape
from solvers import InputError
from solvers.internal import CATALOGUE

_DEFAULT_ALGORITHMS = ("local-search", "stabilize", "sdp-rounding", "goemans-williamson", "random")
_MARKERS = (
    ("side_a", "circle"),
    ("side_b", "square"),
    ("good", "diamond"),
    ("bad", "x"),
    ("heavy", "triangle-up"),
    ("super_heavy", "star"),
    ("muted", "cross"),
    ("text", "hexagon"),
)


def render(settings: Settings) -> None:
    try:
        design = _design(replace(settings, ignore_weights=False))
    except InputError as error:
        st.error(escape(str(error)))
        return
    # The opening design runs by itself. A changed one may be large, so it waits for the button.
    opening = state.get_or_create("opening experiment", lambda: design)
    work = partial(run_experiment, design=design)
    experiment = run_comparison(
        "experiment", design, "Run the experiment", work, heavy=True, automatic=design == opening
    )
    if experiment is None:
        return
    if experiment.trials:
        _chart(experiment)
        _worst_instances(experiment)
        download_table([trial_row(trial) for trial in experiment.trials], "experiment")
    for notice in experiment.notices:
        st.caption(escape(notice))


def _design(settings: Settings) -> Design:
    with st.container(horizontal=True):
        key = st.selectbox(
            "Family",
            list(FAMILIES),
            list(FAMILIES).index("random"),
            lambda key: FAMILIES[key].title,
            key="experiment-family",
            persist_state="session",
        )
        family = FAMILIES[key]
        usual = int(family.size.default)
        sizes = st.text_input(
            f"Sizes ({family.size.label.lower()})",
            ", ".join(
                str(size) for size in (usual - 2, usual, usual + 2) if size >= family.size.low
            ),
            key=f"experiment-{key}-sizes",
            persist_state="session",
        )
        fixed = tuple(
            (parameter.name, parameter_input(parameter, f"experiment-{key}"))
            for parameter in family.parameters[1:]
        )
        seeds = st.number_input(
            "Seeds for each size", 1, MAX_SEEDS, 8, key="experiment-seeds", persist_state="session"
        )
    names = [name for name, entry in CATALOGUE.items() if settings.adversary in entry.adversaries]
    algorithms = st.pills(
        "Algorithms",
        names,
        selection_mode="multi",
        default=[name for name in names if name in _DEFAULT_ALGORITHMS],
        format_func=lambda name: CATALOGUE[name].title,
        key=f"experiment-{settings.adversary}",
        persist_state="session",
    )
    if not algorithms:
        raise InputError("Choose at least one algorithm.")
    return Design(key, parse_sizes(sizes), fixed, seeds, tuple(algorithms), settings)


def _chart(experiment: Experiment) -> None:
    figure = new_figure()
    for name, (role, symbol) in zip(experiment.design.algorithms, _MARKERS, strict=False):
        trials = [trial for trial in experiment.trials if trial.algorithm == name]
        figure.add_box(
            x=[f"{trial.size:,}" for trial in trials],
            y=[trial.ratio for trial in trials],
            text=[f"seed {trial.seed}" for trial in trials],
            name=CATALOGUE[name].title,
            marker={"color": colour(role), "symbol": symbol},
            boxpoints="all",
            pointpos=0,
            showlegend=True,
        )
    roles = dict(zip(experiment.design.algorithms, (role for role, _ in _MARKERS), strict=False))
    for promised, names in experiment.promises().items():
        titles = phrases.join_names([CATALOGUE[name].title for name in names])
        line_colour = colour(roles[names[0]] if len(names) == 1 else "text")
        figure.add_hline(
            promised,
            line={"color": line_colour, "dash": "dash", "width": 2},
            annotation={
                "text": f"{promised:.4g} promised by {titles}",
                "font_color": colour("text"),
                "font_size": 13,
            },
            annotation_position="bottom left",
        )
    figure.update_layout(boxmode="group", xaxis_type="category")
    proven = all(trial.optimum.proven for trial in experiment.trials)
    ratio = "Ratio to the optimum" if proven else "Ratio to the optimum or bound"
    size = FAMILIES[experiment.design.family].size.label
    show_chart(figure, size, ratio, "The spread of ratios at each size", 320)


def _worst_instances(experiment: Experiment) -> None:
    for name, worst in experiment.worst().items():
        typical = median(trial.ratio for trial in experiment.trials if trial.algorithm == name)
        reference = "optimum" if worst.optimum.proven else "bound"
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(
                f"**{CATALOGUE[name].title}**: median {typical:.3f}, worst {worst.ratio:.3f} of "
                f"the {reference} (size {worst.size:,}, seed {worst.seed})",
                width="stretch",
            )
            if st.button("Open the worst in Explore", key=f"worst-{name}"):
                state.open_in_explore(*experiment.design.instance(worst.size, worst.seed, name))
