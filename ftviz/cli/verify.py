"""`ftviz verify`: check a result of `ftviz solve --json` against its graph."""

import argparse
import sys

from ftviz.cli.reading import add_reading_options, expand_home, read_from_args
from ftviz.cli.terminal import print_table, printable
from ftviz.results.reading import claim_of, read_result
from solvers import InputError
from solvers.internal import RANDOM_PROBE
from solvers.verification import Claim, RejectedError, UndecidedError, check_bound, check_value

REJECTED = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "result", type=expand_home, metavar="RESULT.json", help="the output of `ftviz solve --json`"
    )
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    stored = read_result(args.result)
    args.ignore_weights |= stored["weights_ignored"]
    graph = read_from_args(args).document.graph
    try:
        claim = claim_of(stored, graph)
        check_value(claim)
        root = check_bound(claim)
    except RejectedError as error:
        print(f"Rejected. {printable(str(error))}", file=sys.stderr)
        return REJECTED
    except UndecidedError as error:
        raise InputError(f"The value could not be checked. {error}") from None
    print("Verified." if claim.bound_is_checked else "Verified: the value and the root bound.")
    print_table(_rows(claim, root, args.ignore_weights))
    return 0


def _rows(claim: Claim, root: float, weights_ignored: bool) -> list[tuple[str, str]]:
    problem = f"{'adaptive' if claim.adaptive else 'oblivious'} adversary, k = {claim.k}"
    source = "recomputed from the certificate"
    if (planes := claim.cutting_planes) is not None:
        source += f" and its {len(planes.inequalities):,} inequalities, each found valid"
    if RANDOM_PROBE in (claim.certificate.proof, planes and planes.proof):
        source += ", by a random test that errs with probability below 1e-32"
    stated = f"{claim.upper_bound:.10g}"
    if not claim.bound_is_checked:
        stated += (
            ", NOT checked: it rests on a branch-and-bound or enumeration proof, "
            "which is not replayed"
        )
        optimal = "claimed by that proof, and not checked" if claim.optimal else "not claimed"
    else:
        stated += ", which follows from the root bound"
        optimal = "yes, proven by the certificate" if claim.optimal else "not claimed"
    return [
        ("Problem", problem + (", weights ignored" if weights_ignored else "")),
        ("Value", f"{claim.value:.10g}, recomputed; no failure leaves less"),
        ("Root bound", f"{root:.10g}, {source}"),
        ("Upper bound", stated),
        ("Optimal", optimal),
    ]
