#!/usr/bin/env bash
# Sets up on first use, then runs the tests. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")"
bash packaging/setup.sh test
exec .venv/bin/python -m pytest "$@"
