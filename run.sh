#!/usr/bin/env bash
# Sets up on first use, then starts TreeStudio. Arguments go to the `treestudio` command.
set -euo pipefail
project=$(cd "$(dirname "$0")" && pwd)
bash "$project/packaging/setup.sh" >&2
exec "$project/.venv/bin/treestudio" "$@"
