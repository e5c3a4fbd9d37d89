#!/usr/bin/env bash
# Packs the libraries and the geomark tool into artifacts/packages. With --portable the tool has no native build,
# so that no C compiler is needed.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."
source tools/setup.sh

pack() { dotnet pack -c Release -v quiet -o artifacts/packages "$@"; }

if [[ $* != '' && $* != --portable ]]; then
    echo "Usage: tools/pack.sh [--portable]" >&2
    exit 2
fi

rm -rf artifacts/packages
if [[ $* == '' ]]; then
    need_linker
    # The debugging symbols are larger than the program.
    pack src/Geomark.Cli -r "$(platform)" -p:CopyOutputSymbolsToPublishDirectory=false
    pack Geomark.slnx
else
    pack Geomark.slnx -p:ToolPackageRuntimeIdentifiers=any
fi
pack src/Geomark.Cli -r any -p:PublishAot=false
ls artifacts/packages
