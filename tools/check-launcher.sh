#!/usr/bin/env bash
# Checks ./geomark from another folder: two runs at once build once, and streams and exit codes pass through.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."
source tools/setup.sh

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# As if the sources had changed since the last build.
touch -c -t 200001010000 "$root/artifacts/run/built"
"$root/geomark" convert "$root/samples/trails.kml" named.geojson 2>first.log &
"$root/geomark" convert - - <"$root/samples/trails.kml" >piped.geojson 2>second.log || die "$(cat second.log)"
wait $! || die "$(cat first.log)"
cmp named.geojson piped.geojson

status=0
"$root/geomark" convert 2>third.log || status=$?
((status == 2)) || die "Wrong usage gave exit code $status, not 2."
builds=$(cat ./*.log | grep -c Building || true)
((builds == 1)) || die "Three runs built $builds times, not once."
