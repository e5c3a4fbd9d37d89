#!/usr/bin/env bash
# Packs the libraries and the geomark tool into artifacts/packages. With --portable the tool has no native build,
# so that no C compiler is needed.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."
source tools/setup.sh

pack() { dotnet pack -c Release -v quiet -o artifacts/packages "$@"; }

case $* in
'') platform=$(dotnet msbuild src/Geomark.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier) ;;
--portable) platform= ;;
*) echo "Usage: tools/pack.sh [--portable]" >&2 && exit 2 ;;
esac

rm -rf artifacts/packages
if [[ -n $platform ]]; then
    need_linker
    pack src/Geomark.Cli -r "$platform"
    pack Geomark.slnx
else
    pack Geomark.slnx -p:ToolPackageRuntimeIdentifiers=any
fi
pack src/Geomark.Cli -r any -p:PublishAot=false
ls artifacts/packages
