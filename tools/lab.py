"""Start JupyterLab with the chapters opening as notebooks. Arguments are passed on to it.

The setting that does this goes in a folder of the checkout, so the reader's own settings stay as they are.
"""

import json
import os
import sys
from pathlib import Path

from jupyterlab.labapp import LabApp

ROOT = Path(__file__).resolve().parents[1]

if __name__ == "__main__":
    settings = ROOT / ".jupyter" / "settings"
    viewer = settings / "@jupyterlab" / "docmanager-extension" / "plugin.jupyterlab-settings"
    viewer.parent.mkdir(parents=True, exist_ok=True)
    viewer.write_text(
        json.dumps({"defaultViewers": dict.fromkeys(["markdown", "myst"], "Jupytext Notebook")})
    )
    options = [
        f"--LabApp.user_settings_dir={settings}",
        f"--LabApp.workspaces_dir={ROOT / '.jupyter' / 'workspaces'}",
        f"--ServerApp.root_dir={ROOT / 'chapters'}",
        "--LabApp.default_url=/lab/tree/00-index.md",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    LabApp.launch_instance([*options, *sys.argv[1:]])
