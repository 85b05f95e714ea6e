"""The argument behind a result's upper bound, in a few sentences."""

import numpy as np

from ftviz.phrases import number, upper_bound
from ftviz.results.bound import follows_from, plain_certificate, root_certificate
from ftviz.walkthrough.answer import bound_text
from ftviz.walkthrough.model import Proof
from ftviz.walkthrough.stories.oblivious.phrases import strategy
from ftviz.walkthrough.story import Story
from solvers.internal import (
    DOMINANCE,
    FACTORISATION,
    OBLIVIOUS,
    RANDOM_PROBE,
    Certificate,
    Mixture,
    common_unit,
    steps,
)

_KINDS = {
    DOMINANCE: "The proof is a count of edges, which you can check on the picture.",
    FACTORISATION: "The proof is the certificate of a semidefinite program (SDP), checked by a "
    "Cholesky factorisation. The command ftviz verify checks it again by separate code.",
    RANDOM_PROBE: "The proof is the certificate of a semidefinite program (SDP). It is too large "
    "to factorise, so it was checked by a randomised test, which has a tiny chance of passing a "
    "false one. The command ftviz verify repeats the test with fresh random numbers.",
}
_SEARCHES = {
    "enumeration": "scoring every cut",
    "components": "solving each component or block apart",
}


def explain_bound(story: Story) -> Proof:
    result = story.result
    certificate = root_certificate(result, plain_certificate(result))
    mixture = certificate.mixture
    rival = "mix of cuts" if result.adversary == OBLIVIOUS and story.k else "cut"
    if follows_from(result, certificate):
        kind = _kind(certificate)
        argument = [
            *_against(story, mixture, _by_certificate(certificate)),
            *_rounding(story, certificate),
        ]
    elif (priced := result.record.bounding_mixture) is not None:
        mixture = priced
        kind = (
            "The proof is LP duality, with an exact search for the heaviest cut against the "
            "adversary's odds. That search is not stored, so the command ftviz verify can check "
            f"only a weaker bound, {_rounded(certificate)}."
        )
        found = f"An exact search shows that no cut then keeps more than {bound_text(result)}"
        argument = _against(story, mixture, found)
    else:
        search = _search(story)
        kind = (
            f"The proof is by {search}. That work is not stored, so the "
            f"command ftviz verify can check only the first bound, {_rounded(certificate)}."
        )
        if certificate.proof == RANDOM_PROBE:
            kind += " That one was checked by a randomised test."
        last = f"By {search}, the run then ruled out every cut above {bound_text(result)}."
        argument = [*_against(story, mixture, _by_certificate(certificate)), last]
    if result.optimal:
        heading = "Why nothing does better"
        argument.append(f"The answer keeps {number(result.value)}, so no {rival} does better.")
    else:
        heading = f"Why nothing keeps more than {bound_text(result)}"
        argument.append(
            f"The answer keeps {number(result.value)}. The best {rival} keeps somewhere from that "
            f"to {bound_text(result)}."
        )
    order = np.argsort(-mixture.probabilities, kind="stable")[: len(mixture.sets) * (story.k > 0)]
    odds = mixture.sets[order].tolist(), mixture.probabilities[order].tolist()
    return Proof(heading, kind, argument, *odds)


def _against(story: Story, mixture: Mixture, finding: str) -> list[str]:
    if story.k == 0:
        return [f"Nothing fails, so a cut keeps its whole weight. {finding}."]
    certain = len(mixture.sets) == 1
    return [
        f"Suppose the adversary ignores the cut and {strategy(story, mixture)}.",
        f"{finding}." if certain else f"{finding} on average.",
        "A cut's own worst failure does at least as much harm, so that is an upper bound"
        + (", for a mix of cuts too." if story.result.adversary == OBLIVIOUS else "."),
    ]


def _kind(certificate: Certificate) -> str:
    if not (count := len(certificate.inequalities)):
        return _KINDS[certificate.proof]
    rules = (
        f"It uses {count:,} {'inequality' if count == 1 else 'inequalities'} that every cut obeys: "
        "a cut crosses a cycle an even number of times, and only about half of a clique's edges."
    )
    if certificate.proof == DOMINANCE:
        return (
            f"The proof is the certificate of a linear program (LP). {rules} The command ftviz "
            "verify checks each one, and their sum, by separate code."
        )
    return f"{_KINDS[certificate.proof]} {rules}"


def _by_certificate(certificate: Certificate) -> str:
    if len(certificate.inequalities):
        return f"Cycles and cliques show that no cut then keeps more than {_rounded(certificate)}"
    if certificate.proof == DOMINANCE:
        return f"Even if every edge crossed, a cut would then keep only {_rounded(certificate)}"
    return f"An SDP shows that no cut then keeps more than {_rounded(certificate)}"


def _rounded(certificate: Certificate) -> str:
    """Without the margin for rounding errors, which would turn a bound of 7.5 into 7.501."""
    return upper_bound(float(f"{certificate.bound:.12g}"))


def _rounding(story: Story, certificate: Certificate) -> list[str]:
    result, unit = story.result, common_unit(story.graph)
    rounds = certificate.rounded_bound(story.graph) < certificate.bound
    rounds |= result.adversary != OBLIVIOUS or not story.k
    if _rounded(certificate) == bound_text(result) or not rounds:
        return []
    if not unit:
        lightest = "That is less than the lightest edge, so the bound is 0."
        return [lightest] if result.upper_bound == 0 else []
    what = "a whole number" if unit == 1 else f"a multiple of {number(unit)}"
    return [f"What a cut keeps is {what}, so the bound rounds down to {bound_text(result)}."]


def _search(story: Story) -> str:
    bounds = story.recorded(steps.BetterBound)
    if bounds and bounds[-1].method == "branching":
        if (nodes := bounds[-1].nodes) == 1:
            return "a further round of inequalities"
        return f"branch and bound over {nodes:,} subproblems"
    fallback = "enumeration or branch and bound"
    return _SEARCHES.get(bounds[-1].method, fallback) if bounds else fallback
