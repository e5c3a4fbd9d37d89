# shellcheck shell=bash disable=SC2154
# The parts of GML that compute, each beside a tenth of itself.

# spatial_data NAME SCALE; the numbers are seeded. Parcels are the cells of a grid whose corners are shifted.
spatial_data() {
    awk -v scale="$2" -v name="$scratch/$1" 'function at(i, j) { return sprintf("%.2f %.2f", 400000 + 30 * i + (i * 7 + j * 13) % 9, 5700000 + 30 * j + (i * 11 + j * 5) % 9) }
    BEGIN {
        srand(8)
        printf "WKT\n\"LINESTRING (400000 5700000" > (name "-route.csv")
        for (i = 1; i < 10000; i++) printf ",%d %.2f", 400000 + 10 * i, 5700000 + 500 * sin(i / 80) > (name "-route.csv")
        print ")\"" > (name "-route.csv")
        print "at,offset" > (name "-events.csv")
        for (i = 0; i < 1000000 * scale; i++) printf "%.2f,%.1f\n", rand() * 99000, rand() * 20 - 10 > (name "-events.csv")
        print "x,y,level" > (name "-levels.csv")
        for (i = 0; i < 500000 * scale; i++) printf "%.2f,%.2f,%.2f\n", 400000 + rand() * 10000, 5700000 + rand() * 10000, rand() * 100 > (name "-levels.csv")
        print "WKT" > (name "-parcels.csv")
        for (n = 0; n < 100000 * scale; n++) {
            i = n % 250; j = int(n / 250)
            printf "\"POLYGON ((%s,%s,%s,%s,%s))\"\n", at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1), at(i, j) > (name "-parcels.csv")
        }
    }'
}

spatial_data tenth "$(calculate "$scale / 10")"
spatial_data whole "$scale"
in_utm=(--source-crs EPSG:25832 --overwrite)
scaling 'A million events on a route of 10,000 vertices' 15 \
    "$geomark" gml locate "$scratch/tenth-route.csv" "$scratch/out/events.geojson" --events "$scratch/tenth-events.csv" "${in_utm[@]}" -- \
    "$geomark" gml locate "$scratch/whole-route.csv" "$scratch/out/events.geojson" --events "$scratch/whole-events.csv" "${in_utm[@]}"
scaling 'A TIN of 500,000 points' 15 \
    "$geomark" gml triangulate "$scratch/tenth-levels.csv" "$scratch/out/tin.gml" --height level "${in_utm[@]}" -- \
    "$geomark" gml triangulate "$scratch/whole-levels.csv" "$scratch/out/tin.gml" --height level "${in_utm[@]}"
scaling 'Topology from 100,000 parcels' 15 \
    "$geomark" gml topology "$scratch/tenth-parcels.csv" "$scratch/out/complex.gml" "${in_utm[@]}" -- \
    "$geomark" gml topology "$scratch/whole-parcels.csv" "$scratch/out/complex.gml" "${in_utm[@]}"
