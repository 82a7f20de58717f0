#!/usr/bin/env bash
# Installs what is missing: on Debian and its kin, Python and Qt's system libraries; everywhere, the
# project into .venv. With all in place it does nothing, and needs no network.
# Usage: setup.sh [test|dev]
set -euo pipefail
cd "$(dirname "$0")/.."
extra=${1:-}

packages=(
    libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-0 libx11-xcb1 libxkbcommon0 libxkbcommon-x11-0
    libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0 libxcb-render-util0
    libxcb-shape0 libxcb-xinerama0 libxcb-xkb1
)
python3 -c 'import ensurepip' 2>/dev/null || packages+=(python3 python3-venv)
if [ "$extra" = dev ]; then
    packages+=(binutils git libpython3-dev xauth xdotool xvfb)
fi

if command -v apt-get >/dev/null; then
    # A package counts as present also under a newer name that provides it.
    present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | sed -n 's/^installed //p' | tr ' ,' '\n\n')
    missing=()
    for package in "${packages[@]}"; do
        grep -qxF "$package" <<<"$present" || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        echo "Installing system packages: ${missing[*]}"
        root=(env DEBIAN_FRONTEND=noninteractive)
        [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
        "${root[@]}" apt-get update -qq
        "${root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
    fi
fi

if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    echo "TreeStudio needs Python 3.11 or later, as python3." >&2
    exit 1
fi

# The stamp names the folder too: a virtual environment does not survive a move.
stamp=".venv/installed-${extra:-app}"
wanted="$PWD $(cksum <pyproject.toml)"
if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
    echo "Installing TreeStudio into .venv"
    grep -qsF "$PWD/.venv" .venv/bin/pip || python3 -m venv --clear .venv
    .venv/bin/python -m pip install --quiet --disable-pip-version-check --editable ".${extra:+[$extra]}"
    for covered in app ${extra:+test "$extra"}; do
        echo "$wanted" >".venv/installed-$covered"
    done
fi
