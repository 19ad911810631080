#!/usr/bin/env bash
# check-data.sh SOURCE BUILD: the translation is whole, and the files for the desktop are valid.
set -euo pipefail
build=$2
cd "$1"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
id=org.spanwright.Spanwright

echo "Every file with strings is listed, and every string is translated"
{
    grep -rlE '\b(_|N_|C_|NC_)\(' src --include='*.[ch]' | grep -v 'base/i18n.h'
    ls ui/*.ui data/desktop/*.in
} | LC_ALL=C sort | diff - po/POTFILES
xgettext --from-code=UTF-8 -k_ -kN_ -kC_:1c,2 -kNC_:1c,2 -f po/POTFILES -o "$scratch/all.pot"
msgcmp po/ru.po "$scratch/all.pot"
msgfmt --check -o "$scratch/ru.mo" po/ru.po

echo "The examples obey the schema, and a misspelt attribute does not"
"$build/spanwright-cli" schema >"$scratch/project.xsd"
xmllint --noout --schema "$scratch/project.xsd" data/examples/*.span tests/samples/project/*.span
if xmllint --noout --schema "$scratch/project.xsd" - <<<'<spanwright version="1" tittle=""/>'; then
    exit 1
fi

echo "The desktop's files are valid"
desktop-file-validate "$build/data/$id.desktop"
appstreamcli validate --no-net "$build/data/$id.metainfo.xml"
glib-compile-schemas --strict --dry-run data
xmllint --noout data/icons/*.svg "data/desktop/$id.xml"
json-glib-validate "build-aux/$id.json"

echo "The man page and the manual name every option, and the program holds every page"
for option in $("$build/spanwright-cli" --help | grep -oE -- '--[a-z-]+'); do
    tr -d "\\\\" <data/man/spanwright-cli.1 | grep -c -- "$option" >/dev/null
    grep -q -- "$option" docs/command-line.md
done
for page in docs/*.md; do
    grep -q "\"${page#docs/}\"" src/app/manual.c
    grep -q "($page)" README.md
    for target in $(grep -oP '\]\(\K[\w./-]+(?=[)#])' "$page" || true); do
        test -f "docs/$target"
    done
done
