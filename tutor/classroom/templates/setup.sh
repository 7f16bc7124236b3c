#!/usr/bin/env bash
# Installs errbar beside the system's Python, which Gradescope's own harness needs left alone.
set -euo pipefail
here="$(cd "$(dirname "$0")" && pwd)"
[ -f "$here/assignment.json" ] || here=/autograder/source
if ! python3 -m venv "$here/venv"; then
    apt-get update -q && apt-get install -y -q python3-venv
    python3 -m venv "$here/venv"
fi
"$here/venv/bin/python" -m pip install -q "$here"/errbar-*.whl
