#!/usr/bin/env bash
# Runs a command on a screen of its own, with a scratch home and no desktop services.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch/.local/share"
unset XDG_DATA_HOME XDG_CONFIG_HOME XDG_CACHE_HOME XDG_STATE_HOME WAYLAND_DISPLAY
HOME=$scratch XDG_RUNTIME_DIR=$scratch GDK_BACKEND=x11 GSK_RENDERER=cairo GDK_DEBUG=gl-disable \
    GTK_A11Y=none GSETTINGS_BACKEND=memory DBUS_SESSION_BUS_ADDRESS=disabled: \
    GTK_PRINT_BACKENDS=file xvfb-run -a -s '-screen 0 1920x1080x24' "$@"
