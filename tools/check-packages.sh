#!/usr/bin/env bash
# Uses what tools/pack.sh has built as a user would: outside the checkout, and from the packages alone.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."
source tools/setup.sh
need curl
need git
need unzip

root=$PWD
feed=$root/artifacts/packages
version=$(dotnet msbuild src/Geomark.Cli -getProperty:Version)
rid=$(platform)
cache=$(dotnet nuget locals global-packages --list --force-english-output | sed 's/^[^:]*: //')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp samples/parcels.* "$scratch"
cd "$scratch"

# converts WHAT COMMAND...; the sample's CRS is projected, so this also needs the embedded EPSG table.
converts() {
    rm -f out.geojson
    "${@:2}" parcels.gml out.geojson 2>errors || die "$1 failed: $(cat errors)"
    [[ $(grep -c '"type":"Feature".*\[7\.6[0-9]*,51\.9' out.geojson) == 3 ]] || die "$1 did not write the three parcels."
    rm -f out.gpkg
    "${@:2}" parcels.gml out.gpkg 2>errors || die "$1 failed with SQLite: $(cat errors)"
    echo "$1 converts."
}

# draws WHAT COMMAND...; this needs the native libraries and the font.
draws() {
    "${@:2}" render parcels.gml out.png --overwrite 2>errors || die "$1 failed: $(cat errors)"
    [[ $(head -c 4 out.png | tail -c 3) == PNG ]] || die "$1 did not write a picture."
    echo "$1 draws."
}

# serves WHAT COMMAND...; this needs the embedded page.
serves() (
    coproc studio { exec "${@:2}" studio parcels.gml --no-browser 2>errors; }
    trap 'kill $! 2>/dev/null' EXIT
    read -r address <&"${studio[0]}" || die "$1 did not start the studio: $(cat errors)"
    fetch() { curl --silent --show-error --fail --noproxy '*' "${@:2}" "$address$1"; }
    [[ $(fetch '') == *studio.js* && $(fetch studio.js) == *'Drop a file here'* ]] || die "$1 does not serve the page."
    [[ $(fetch api/document --data '{}') == *'"featureCount":3'* ]] || die "$1 did not open the three parcels in the studio."
    echo "$1 serves the studio."
)

font_words=('The Inter Project Authors' 'SIL OPEN FONT LICENSE' 'Bitstream Vera')

# credits WHAT FOLDER PACKAGE...; the notices in the folder must have their licences.
credits() {
    local notices package words
    notices=$(find "$2" -name THIRD-PARTY-NOTICES.txt -print -quit)
    [[ -n $notices ]] || die "$1 has no THIRD-PARTY-NOTICES.txt."
    for package in "${@:3}"; do
        [[ $(grep -A1 "^==== $package " "$notices") == *$'\nLicence: '?* ]] || die "$1 does not carry the licence of $package."
    done
    # These stand in the files of SkiaSharp, of its native library, of the two fonts and of OpenLayers.
    for words in 'Permission is hereby granted' 'FreeType' "${font_words[@]}" 'OpenLayers Contributors'; do
        grep -qF "$words" "$notices" || die "$1 lacks the licence text with '$words'."
    done
    echo "$1 carries the licences."
}

# The packages that have code in the portable tool.
contained() { awk -F'"' '/^      "/ { package = $2 } /^        "(runtime|runtimeTargets)"/ && package !~ /^Geomark/ { sub("/.*", "", package); print package }' portable/tools/*/any/Geomark.Cli.deps.json; }

# install_tool FEED FOLDER
install_tool() { dotnet tool install Geomark.Cli --version "$version" --source "$1" --tool-path "$2" >&2; }

dependencies() { unzip -p "$feed/$1.$version.nupkg" "$1.nuspec" | sed -n 's/.*<dependency id="\([^"]*\)".*/\1/p' | LC_ALL=C sort | xargs; }

# depends PACKAGE 'DEPENDENCIES'
depends() { [[ $(dependencies "$1") == "$2" ]] || die "$1 depends on '$(dependencies "$1")', not on '$2'."; }

depends Geomark.Core 'NetTopologySuite System.IO.Hashing csFastFloat'
depends Geomark.Kml 'Geomark.Core'
depends Geomark.Gml 'BitMiracle.LibTiff.NET Geomark.Core'
depends Geomark 'AngleSharp Geomark.Gml Geomark.Kml Geomark.Rendering NetTopologySuite.IO.Esri.Shapefile Npgsql Parquet.Net SQLitePCLRaw.bundle_e_sqlite3'

[[ $(unzip -p "$feed/Geomark.$version.nupkg" Geomark.nuspec) != *AspNetCore* ]] || die "The library needs ASP.NET Core."
for words in "${font_words[@]}"; do
    [[ $(unzip -p "$feed/Geomark.Rendering.$version.nupkg" 'licences/*') == *"$words"* ]] || die "Geomark.Rendering lacks the licence text with '$words'."
done

install_tool "$feed" native
[[ -z $(find native -name Geomark.Core.dll) ]] || die "The installed tool is not the native one."
converts "The native tool" native/geomark convert
draws "The native tool" native/geomark
serves "The native tool" native/geomark

unzip -q "$feed/Geomark.Cli.any.$version.nupkg" -d portable
[[ -z $(find portable -path '*/runtimes/*' -regex '.*/\(android\|browser\|ios\|maccatalyst\).*') ]] || die "The portable tool has libraries for platforms where it cannot run."
converts "The portable tool" dotnet portable/tools/*/any/Geomark.Cli.dll convert
draws "The portable tool" dotnet portable/tools/*/any/Geomark.Cli.dll
serves "The portable tool" dotnet portable/tools/*/any/Geomark.Cli.dll

mapfile -t packages < <(contained)
((${#packages[@]} > 0)) || die "The portable tool lists no packages."
credits "The portable tool" portable "${packages[@]}"
# It has the native libraries of one platform only, and .NET itself.
mapfile -t packages < <(contained | grep -v NativeAssets)
credits "The native tool" native "${packages[@]}" Microsoft.{NETCore,AspNetCore}".App.Runtime.$rid"

# Portable, which saves a native compilation and makes the installer fall back as it does on another platform.
git clone -q "file://$root" clone
RunAnalyzers=false clone/tools/pack.sh --portable >&2
install_tool "$scratch/clone/artifacts/packages" cloned
converts "The tool from a clone" cloned/geomark convert

# A package folder of its own, or an earlier build with the same version would be used.
mkdir user
cat >user/nuget.config <<XML
<configuration>
  <config><add key="globalPackagesFolder" value="$scratch/packages" /></config>
  <packageSources><clear /><add key="ours" value="$feed" /><add key="others" value="$cache" /></packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="ours"><package pattern="Geomark*" /></packageSource>
    <packageSource key="others"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
cat >user/User.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup><PackageReference Include="Geomark" Version="$version" /></ItemGroup>
</Project>
XML
echo 'Geomark.GeoFile.Convert(args[0], args[1]);' >user/Program.cs
env -u NUGET_PACKAGES dotnet build user -v quiet -o program >&2
converts "A program that uses the library" dotnet program/User.dll
