"""Plain text as LaTeX source that prints it as typed."""

import re
import unicodedata

from ftviz.export.fonts import one_line

_SPECIAL = {
    **{character: "\\" + character for character in "#%&"},
    # Only the typewriter font has these in every font encoding.
    **{character: rf"\texttt{{\char{ord(character)}}}" for character in '\\^~_{}"'},
    **{character: f"${character}$" for character in "<>|"},
    "$": r"{\char36}",
    "`": r"\`{}",
    "…": r"\dots{}",
    "\u00a0": "~",
    "′": "$'$",
    "−": "$-$",
    "²": "$^2$",
}
_MATHEMATICS = {
    "α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "varepsilon", "θ": "theta",
    "λ": "lambda", "μ": "mu", "π": "pi", "σ": "sigma", "τ": "tau", "φ": "varphi", "Δ": "Delta",
    "Σ": "Sigma", "≤": "leq", "≥": "geq", "≠": "neq", "≈": "approx", "×": "times", "·": "cdot",
    "±": "pm", "←": "leftarrow", "→": "rightarrow", "∈": "in", "∪": "cup", "∩": "cap",
    "⊕": "oplus", "∅": "emptyset", "∞": "infty", "ℓ": "ell",
}  # fmt: skip
_SET_AS_THEY_ARE = "ßæÆøØœŒłŁı–—‘’“”"
# Grave, acute, circumflex, tilde, diaeresis, ring, caron and cedilla.
_ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327"
_END_OF_LATIN_A = "\u017f"


def as_latex(text: str) -> str | None:
    r"""None if the text has a character that pdflatex cannot set.

    >>> print(as_latex("$x_1$ ≥ 5% -- é"), as_latex("Москва"))
    {\char36}x\texttt{\char95}1{\char36} $\geq$ 5\% -{}- é None
    """
    parts = []
    for character in one_line(text):
        if character in _SPECIAL:
            parts.append(_SPECIAL[character])
        elif character in _MATHEMATICS:
            parts.append(f"$\\{_MATHEMATICS[character]}$")
        elif _is_latin(character):
            parts.append(character)
        else:
            return None
    # Doubled hyphens, commas and apostrophes or spaces would merge into one character.
    return re.sub(r"([-,' ])(?=\1)", r"\1{}", "".join(parts))


def _is_latin(character: str) -> bool:
    if character.isascii() or character in _SET_AS_THEY_ARE:
        return True
    parts = unicodedata.normalize("NFD", character)
    return character < _END_OF_LATIN_A and len(parts) == 2 and parts[1] in _ACCENTS
