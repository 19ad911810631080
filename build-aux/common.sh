# Sourced by run and test, from the top of the tree.
# shellcheck shell=bash

build_packages=(
    build-essential pkg-config meson gettext libgtk-4-dev libadwaita-1-dev liblapacke-dev
    libopenblas-dev libxml2-dev libxml2-utils libjson-glib-dev libxlsxwriter-dev libmd4c-dev
    adwaita-icon-theme librsvg2-common fonts-dejavu-core desktop-file-utils shared-mime-info
)

install_missing() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that the likes of these are installed: $*" >&2
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# build FOLDER [OPTION...] [-- TARGET...]: the options are meson's.
build() {
    local folder=$1 options=()
    for word in "${@:2}"; do
        [[ $word != -- ]] || break
        options+=("$word")
    done
    if [[ ! -f $folder/build.ninja ]]; then
        meson setup "$folder" "${options[@]}" >&2
    elif ((${#options[@]})); then
        meson configure "$folder" "${options[@]}" >&2
    fi
    ninja -C "$folder" "${@:${#options[@]}+3}" >&2
}
