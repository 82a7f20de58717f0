#!/usr/bin/env bash
# Adds the app in this folder to the desktop's menu, for the current user. Run it again after a move.
set -euo pipefail
app=$(cd "$(dirname "$0")" && pwd)
entries=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$entries"
while IFS= read -r line; do
    case $line in
        Exec=*) printf 'Exec="%s/treestudio" %%F\n' "${app//%/%%}" ;;
        Icon=*) printf 'Icon=%s/treestudio.svg\n' "$app" ;;
        *) printf '%s\n' "$line" ;;
    esac
done <"$app/treestudio.desktop" >"$entries/treestudio.desktop"
echo "Added $entries/treestudio.desktop"
