# shellcheck shell=bash disable=SC2154
# Writing and loading KML and GML.

versus 'parcels.gml to KML' 'ogr2ogr -f KML' 'At least 4 times faster' 'theirs_s >= 4 * ours_s' \
    "$geomark" convert "$normal/parcels.gml" "$scratch/out/ours.kml" -- ogr2ogr -f KML "$scratch/out/theirs.kml" "$normal/parcels.gml"
versus 'points.kml to GML' 'ogr2ogr -f GML' 'Faster, in less memory' 'ours_s < theirs_s && ours_mb < theirs_mb' \
    "$geomark" convert "$normal/points.kml" "$scratch/out/ours.gml" -- ogr2ogr -f GML "$scratch/out/theirs.gml" "$normal/points.kml"
# The file has no links, so flattening it is loading it whole and saving it.
versus 'points.kml loaded whole' 'ogrinfo with LIBKML' 'Less memory' 'ours_mb < theirs_mb' \
    "$geomark" kml flatten "$normal/points.kml" "$scratch/out/ours.kml" -- ogrinfo -ro -if LIBKML "$normal/points.kml"
