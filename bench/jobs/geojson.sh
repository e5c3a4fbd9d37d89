# shellcheck shell=bash disable=SC2154
# Each workload to GeoJSON, beside GDAL.

# Both programs write one feature on a line.
features() { grep -cE '"type": ?"Feature"' "$1" || true; }

# convert SERIES INPUT
convert() {
    rm -f "$scratch/ours.geojson"
    measure "$1" "$geomark" convert "$2" "$scratch/ours.geojson"
}

# Fills the series "ours" and "theirs", and sets count.
compare() {
    local input=$1 format=(-f GeoJSON -lco RFC7946=YES) run
    # GDAL's GeoJSON driver takes one layer, and each KML folder is a layer.
    grep -q '<Folder' "$input" && format=(-f GeoJSONSeq)
    echo "Measuring $input" >&2
    rm -f "$scratch"/*.series
    for ((run = 0; run < runs; run++)); do
        convert ours "$input"
        rm -f "$scratch/theirs.json" "${input%.*}.gfs"
        with_gdal measure theirs ogr2ogr "${format[@]}" "$scratch/theirs.json" "$input"
    done
    count=$(features "$scratch/ours.geojson")
    ((count > 0 && count == $(features "$scratch/theirs.json"))) ||
        die "From $input geomark wrote $count features, but GDAL $(features "$scratch/theirs.json")."
}

# row NAME GROWTH
row() {
    printf '| %s | %d | %.3f | %.3f | %.1f | %.0f | %.0f | %s |\n' "$1" "$count" \
        "$(median ours 1)" "$(median theirs 1)" "$(speed_up)" "$(median ours 2)" "$(median theirs 2)" "$2" >>"$scratch/table"
}

speed_up() { calculate "$(median theirs 1) / $(median ours 1)"; }

# judge TARGET NAME CONDITION
judge() {
    touch "$scratch/$1.misses"
    (($(calculate "$3"))) || echo "$2" >>"$scratch/$1.misses"
}

# verdict TARGET TEXT
verdict() {
    if [[ -s $scratch/$1.misses ]]; then echo "- $2: **missed** by $(xargs <"$scratch/$1.misses")"; else echo "- $2: holds"; fi
}

large=$(workloads "$(calculate "$scale * 10")")
for name in points.kml polygons.kml parcels.gml roads.gml; do
    compare "$normal/$name"
    convert large "$large/$name"
    (($(features "$scratch/ours.geojson") > count)) || die "The large $name gave no more features than the normal one."
    growth=$(calculate "100 * ($(median large 2) / $(median ours 2) - 1)")
    row "$name" "$(printf '%.0f (%+.0f%%)' "$(median large 2)" "$growth")"
    judge speed "$name" "$(speed_up) >= 4"
    judge memory "$name" "$(median ours 2) < 80"
    judge growth "$name" "$growth < 50"
done
for name in samples/trails.kml samples/parcels.gml; do
    compare "$name"
    row "$name" ''
    judge small "$name" "$(speed_up) > 2"
done

cat <<TEXT
| Input | Features | geomark, s | GDAL, s | Times faster | geomark, MB | GDAL, MB | geomark at 10 times the size, MB |
|---|--:|--:|--:|--:|--:|--:|--:|
$(cat "$scratch/table")

$(verdict speed 'At least 4 times faster')
$(verdict memory 'Under 80 MB')
$(verdict growth 'Memory grows by less than half at ten times the size')
$(verdict small "A small file in under half of GDAL's time")

TEXT
