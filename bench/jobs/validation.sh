# shellcheck shell=bash disable=SC2154
# Validation, beside xmllint.

# The workload's styles name icons, which a valid file must have.
mkdir -p "$normal/icons"
grep -o 'icons/[0-9]*\.png' "$normal/points.kml" | while read -r icon; do cp tests/Geomark.Tests/Validation/Cases/files/dot.png "$normal/$icon"; done
need xmllint libxml2-utils
versus 'points.kml validated at level 3' 'xmllint --stream, schema only' 'No slower, under 100 MB' 'ours_s <= theirs_s && ours_mb < 100' \
    "$geomark" validate "$normal/points.kml" --level 3 -- env XML_CATALOG_FILES=../shared/schemas/catalog.xml \
    xmllint --nonet --noout --stream --schema ../shared/schemas/schemas.opengis.net/kml/2.2.0/ogckml22.xsd "$normal/points.kml"
# A schema that cannot be loaded is no error, and would make this a race without it.
"$geomark" validate "$normal/parcels.gml" --schemas ../shared/schemas 2>&1 | grep 'Checked against' >/dev/null || die "parcels.gml does not pass its schema."
versus 'parcels.gml validated with all rules' 'xmllint --stream, schema only' 'At most 4 times as long' 'ours_s <= 4 * theirs_s' \
    "$geomark" validate "$normal/parcels.gml" --schemas ../shared/schemas -- env XML_CATALOG_FILES=../shared/schemas/catalog.xml \
    xmllint --nonet --noout --stream --schema "$normal/parcels.xsd" "$normal/parcels.gml"
