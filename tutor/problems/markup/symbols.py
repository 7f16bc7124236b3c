"""The LaTeX commands that stand for one sign. Any command that is not listed somewhere in this folder is refused."""

from __future__ import annotations


def table_of(text: str) -> dict[str, str]:
    """From names and their meanings, in turn."""
    words = text.split()
    return dict(zip(words[::2], words[1::2], strict=True))


LETTERS = table_of(
    "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ "
    "mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω "
    "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω ell ℓ hbar ℏ partial ∂ nabla ∇ "
    "infty ∞ prime ′ ldots … cdots ⋯ vdots ⋮ angle ∠ triangle △ circ ∘ odot ⊙ oplus ⊕ perp ⊥ parallel ∥ dagger † "
    "star ⋆ forall ∀ exists ∃ emptyset ∅ Re ℜ Im ℑ vert | Vert ‖ backslash \\ % % $ $ & & # # _ _"
)
OPERATORS = table_of("pm ± mp ∓ times × cdot · div ÷ ast ∗ otimes ⊗ cup ∪ cap ∩ bullet •")
RELATIONS = table_of(
    "approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ neq ≠ ne ≠ leq ≤ le ≤ geq ≥ ge ≥ ll ≪ gg ≫ in ∈ notin ∉ mid ∣ "
    "to → rightarrow → longrightarrow ⟶ leftarrow ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ "
    "iff ⟺ mapsto ↦ rightleftharpoons ⇌ uparrow ↑ downarrow ↓ subset ⊂ lesssim ≲ gtrsim ≳ therefore ∴"
)
OPENERS = table_of("{ { langle ⟨ lfloor ⌊ lceil ⌈")
CLOSERS = table_of("} } rangle ⟩ rfloor ⌋ rceil ⌉")
LARGE = table_of("sum ∑ prod ∏ int ∫ oint ∮")
FUNCTIONS = {
    *("sin", "cos", "tan", "sec", "csc", "cot", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth"),
    *("ln", "log", "lg", "exp", "max", "min", "lim", "det", "deg", "arg"),
}
GAPS = {",": 0.17, ":": 0.22, ";": 0.28, " ": 0.33, "quad": 1.0, "qquad": 2.0}  # in ems
# The mark as it combines with a letter, and as it stands over one.
ACCENTS = {
    "bar": "\u0304¯", "overline": "\u0304‾", "hat": "\u0302^", "widehat": "\u0302^", "tilde": "\u0303~",
    "widetilde": "\u0303~", "vec": "\u20d7→", "overrightarrow": "\u20d7→", "dot": "\u0307˙", "ddot": "\u0308¨",
}  # fmt: skip
FONTS = table_of(
    "mathrm mathrm mathsf mathrm mathtt mathrm mathbf mathbf boldsymbol mathbf bm mathbf mathbb mathbf "
    "mathit mathit mathcal mathcal mathscr mathcal"
)
SWITCHES = table_of("rm mathrm bf mathbf it mathit cal mathcal")
TEXTS = {"text", "textrm", "textit", "textbf", "textsf", "texttt", "textnormal", "emph", "mbox"}
IGNORED = {
    *("displaystyle", "textstyle", "scriptstyle", "limits", "nolimits", "nonumber", "middle", "hline", "!", "/"),
    *(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")),
}
# Other spellings, many of them from packages, in terms of the above.
SYNONYMS = table_of(
    r"dfrac \frac tfrac \frac nicefrac \frac sfrac \frac cfrac \frac dots \ldots lt < gt > leqslant \leq geqslant \geq "
    r"implies \Rightarrow lvert \vert rvert \vert lVert \Vert rVert \Vert | \Vert lbrace \{ rbrace \} degree ° "
    r"textdegree ° celsius °\mathrm{C} ohm \Omega micro \mu upmu \mu textmu \mu percent \% AA Å textpm \pm colon : "
    r"thinspace \, enspace \; space \; dd \mathrm{d} varDelta \Delta iint \int\int textbackslash \backslash"
)
# The brackets that each puts round its rows.
ENVIRONMENTS = {
    "matrix": "..", "pmatrix": "()", "bmatrix": "[]", "vmatrix": "||", "cases": "{.", "array": "..",
    "aligned": "..", "align": "..", "split": "..", "gathered": "..", "equation": "..",
}  # fmt: skip
ARGUMENTS = {
    **dict.fromkeys([*ACCENTS, *FONTS, *TEXTS, "sqrt", "operatorname", "boxed", "num", "si", "unit", "ang"], 1),
    **dict.fromkeys(["frac", "dfrac", "tfrac", "nicefrac", "sfrac", "cfrac", "binom", "SI", "qty"], 2),
}

RAISED = dict(zip("0123456789+−=()niT′∘∗", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵀ′°*", strict=True))
LOWERED = dict(zip("0123456789+−=ijnx", "₀₁₂₃₄₅₆₇₈₉₊₋₌ᵢⱼₙₓ", strict=True))
