# shellcheck shell=bash disable=SC2154
# Drawing a file, beside the time that GDAL takes only to convert it.

parcels=$(workloads "$scale")/parcels.gml
versus 'parcels.gml to a PNG of 2,000 pixels' 'ogr2ogr -f GeoJSON' 'Faster' 'ours_s < theirs_s' \
    "$geomark" render "$parcels" "$scratch/out/parcels.png" --size 2000 -- ogr2ogr -f GeoJSON -lco RFC7946=YES "$scratch/out/parcels.json" "$parcels"
