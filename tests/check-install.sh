#!/usr/bin/env bash
# check-install.sh BUILD: a release archive and a clone of the last commit each build and install,
# and then, with their source gone, rate an example and print it in both languages.
set -euo pipefail
top=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_and_use() {
    local source=$scratch/$1 prefix=$scratch/$1-prefix file
    meson setup "$source/build" "$source" --prefix "$prefix" -Dtests=false -Doptimization=0 \
        -Ddebug=false >/dev/null
    meson install -C "$source/build" --quiet >/dev/null
    rm -rf "$source"

    local cli=$prefix/bin/spanwright-cli example=$prefix/share/spanwright/examples/t-beam-span.span
    "$cli" run "$example" --json | grep -c '"ak" : 12.2,' >/dev/null
    "$cli" report "$example" -o "$scratch/en.pdf" --language en
    "$cli" report "$example" -o "$scratch/ru.pdf" --language ru
    pdftotext -layout "$scratch/en.pdf" - | grep -cE 'AK +12\.2 ' >/dev/null
    pdftotext -layout "$scratch/ru.pdf" - | grep -cE 'АК +12,2 ' >/dev/null
    xmllint --noout --schema "$prefix/share/spanwright/spanwright.xsd" "$example"
    for file in applications/{mimeinfo.cache,org.spanwright.Spanwright.desktop} mime/globs2 \
        metainfo/org.spanwright.Spanwright.metainfo.xml glib-2.0/schemas/gschemas.compiled \
        icons/hicolor/{scalable/apps/org.spanwright.Spanwright,symbolic/apps/org.spanwright.Spanwright-symbolic}.svg \
        man/man1/spanwright{,-cli}.1; do
        test -s "$prefix/share/$file"
    done
    # shellcheck disable=SC2016 # the inner shell expands them
    "$top/tests/on-screen.sh" bash -c 'G_DEBUG=fatal-criticals "$0" "$1" & trap "kill $!" EXIT
        timeout 60 xdotool search --sync --name t-beam-span >/dev/null' \
        "$prefix/bin/spanwright" "$example"
}

meson dist -C "$1" --no-tests --allow-dirty --formats gztar >/dev/null
mkdir "$scratch/archive"
tar -xf "$1"/meson-dist/spanwright-*.tar.gz -C "$scratch/archive" --strip-components 1
git clone -q "$top" "$scratch/clone"
cd "$scratch"
install_and_use archive
install_and_use clone
