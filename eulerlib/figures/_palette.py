"""The book's colours, for a light page and a dark one. A thing keeps its colour wherever it is drawn."""

from __future__ import annotations

# After the colour-blind safe palettes of Paul Tol and of Okabe and Ito, darkened to be legible as text.
HUES = {
    "ink": ("#000000", "#e6e8eb"),
    "muted": ("#5f6873", "#a3acb8"),
    "grid": ("#e1e4e8", "#343b45"),
    "paper": ("#ffffff", "#1a1f26"),
    "body": ("#8a97a8", "#aab6c5"),
    "blue": ("#0072b2", "#58acf0"),
    "red": ("#cc3311", "#ff7d5c"),
    "green": ("#007d5f", "#3cc9a3"),
    "orange": ("#a35b00", "#f5ab35"),
    "sky": ("#0c7890", "#72d6ee"),
    "purple": ("#a63d96", "#e58fd9"),
    "wine": ("#882255", "#f28bb0"),
    "olive": ("#717112", "#d2d265"),
    "indigo": ("#4a3cb0", "#a99df7"),
}

ROLES = {
    **{"first": "purple", "middle": "olive", "third": "green", "u": "sky", "v": "orange"},
    **{"ours": "blue", "textbook": "red", "scipy": "purple"},
    **{"gregson": "indigo", "day": "green", "naive": "wine", "fischler": "olive"},
}

#: The colour and the line style of each algorithm and angle.
LOOKS = {
    "eulerlib": ("ours", "-"),
    "half angles": ("ours", "-"),
    "SciPy": ("scipy", "-."),
    "textbook": ("textbook", "-"),
    "normalised": ("textbook", ":"),
    "arcsine": ("textbook", "-"),
    "guarded": ("orange", "-."),
    "Gregson": ("gregson", "-"),
    "Day": ("day", "--"),
    "orig": ("wine", "-"),
    "orig_d": ("wine", ":"),
    "Reynolds": ("indigo", "--"),
    "rev_1": ("indigo", "--"),
    "rev1_id": ("indigo", ":"),
    "rev_2 (5k)": ("olive", "-"),
    "rev_2 (250k)": ("olive", ":"),
    "FMA": ("green", "-."),
    **dict.fromkeys(["naive", "Fischler naive"], ("naive", ":")),
    **dict.fromkeys(["Fischler", "Fischler complete"], ("fischler", "-")),
    **dict.fromkeys(["linear", "Fischler linear"], ("sky", "--")),
    **dict.fromkeys(["first", "yaw"], ("first", "-")),
    **dict.fromkeys(["middle", "pitch"], ("middle", "-")),
    **dict.fromkeys(["third", "roll"], ("third", "-")),
    "guide": ("muted", ":"),
}

# How the site, JupyterLab, Colab and VS Code each say that the page is dark.
DARK = "html[data-theme=dark], body[data-jp-theme-light=false], html[theme=dark], body.vscode-dark"


def light(name: str) -> str:
    """The colour of a hue or a role on a light page."""
    return HUES[ROLES.get(name, name)][0]


def css() -> str:
    """The variable --el-NAME and the class el-NAME, for every hue and role."""
    colours = HUES | {role: HUES[hue] for role, hue in ROLES.items()}
    themes = [
        f"{selector}{{{''.join(f'--el-{name}:{pair[n]};' for name, pair in colours.items())}}}"
        for n, selector in enumerate([":root", DARK])
    ]
    return "".join([*themes, *(f".el-{name}.el-{name}{{color:var(--el-{name})}}" for name in colours)])
