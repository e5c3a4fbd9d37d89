# shellcheck shell=bash disable=SC2154
# Each command on inputs that grow in one way only, beside a tenth of the size. GEOMARK_SHAPES picks some inputs.

# shaped_data FOLDER COUNT
shaped_data() { mkdir -p "$1" && awk -v n="$2" -v folder="$1" -f bench/jobs/scaling.awk; }

shaped_data "$scratch/shapes/tenth" "$(calculate "int(10000 * $scale) + 3")"
shaped_data "$scratch/shapes/whole" "$(calculate "int(100000 * $scale) + 30")"

is_trial=$(calculate "$scale < 0.01") turn=0

# grows FILE COMMAND...: in a command, IN is the file and OUT the start of an output's name. One row gives the worst of them.
grows() {
    local file=$1 command words size sizes worst memory time seconds
    [[ $file =~ ${GEOMARK_SHAPES:-.} ]] || return 0
    : >"$scratch/growth"
    for command in "${@:2}"; do
        # A trial at a tiny scale need not start the program hundreds of times.
        [[ -s $scratch/growth && $is_trial == 1 ]] && ((++turn % 4)) && continue
        read -ra words <<<"$command"
        sizes=()
        for size in tenth whole; do
            sizes+=(-- "$geomark" "${words[@]/#IN/$scratch/shapes/$size/$file}")
            sizes=("${sizes[@]/#OUT/$scratch/out/$size}")
        done
        in_turn "$file: $command" "${sizes[@]:1}"
        echo "$(calculate "$(median second 1) / $(median first 1)") $(calculate "$(median second 2) / $(median first 2)") $(median second 1) $(median second 2) ${command/ IN / }" | tee -a "$scratch/growth" >&2
    done
    worst=$(awk '$1 > time { time = $1; slow = $0 } $2 > memory { memory = $2 } END { print memory, slow }' "$scratch/growth")
    read -r memory time _ seconds _ command <<<"$worst"
    figure "$file, $(wc -l <"$scratch/growth") commands" "$(printf 'Time at most %.1f times a tenth (%s: %.2f s), memory %.1f times' "$time" "${command/OUT/out}" "$seconds" "$memory")" \
        'At most 20 and 12 times' "$time <= 20 && $memory <= 12"
}

schemas='--schemas ../shared/schemas'
anything=('info IN' 'convert IN OUT.geojson' 'convert IN OUT.kmz' 'convert IN OUT.gml' 'render IN OUT.png --size 500' 'kml tile IN OUT')
# Not for the input in which each feature has a field of its own: a table has a cell for each row and column.
tables=('convert IN OUT.gpkg' 'convert IN OUT.parquet' 'convert IN OUT.csv' 'convert IN OUT.shp')
for_kml=("${anything[@]}" 'validate IN --level 3' 'kml flatten IN OUT.kml' 'kml fix IN OUT.kml' 'kml pack IN OUT.kmz' 'kml view IN --look-at 8,50,90000')
for_gml=("${anything[@]}" 'validate IN' 'gml upgrade IN OUT.gml' 'gml resolve IN OUT.gml' 'gml compact IN OUT.gml')

grows ring.kml "${for_kml[@]}" "${tables[@]}" 'convert IN OUT.geojson --measures --tessellate --bbox 7,49,8,50' 'gml topology IN OUT.gml'
grows holes.kml "${for_kml[@]}" "${tables[@]}" 'gml topology IN OUT.gml'
grows parts.kml "${for_kml[@]}" "${tables[@]}"
grows track.kml "${for_kml[@]}" "${tables[@]}" 'convert IN OUT.geojson --time 2024-01-01T00:00:09Z'
grows styles.kml "${for_kml[@]}" "${tables[@]}" 'convert IN OUT.kml --target-crs EPSG:4326' 'render IN OUT.svg'
grows columns.kml "${for_kml[@]}" "${tables[@]}"
grows fields.kml "${for_kml[@]}"
grows folders.kml "${for_kml[@]}" "${tables[@]}"
grows deep.kml "${for_kml[@]}" "${tables[@]}"
grows tour.kml 'kml tour IN OUT.geojson' 'kml tour IN OUT.kml --at 1000000' 'validate IN --level 3'
grows updates.kml 'kml update IN.base IN OUT.kml'
grows change.kml 'kml update IN.base IN OUT.kml'
grows ring.gml "${for_gml[@]}" "${tables[@]}" 'gml locate IN --at 10'
grows holes.gml "${for_gml[@]}" "${tables[@]}"
grows segments.gml "${for_gml[@]}" "${tables[@]}"
grows breakline.gml 'gml triangulate IN OUT.gml' 'convert IN OUT.geojson'
grows stations.gml 'gml topology IN OUT.gml'
grows nested.gml 'gml topology IN OUT.gml'
grows columns.gml "${for_gml[@]}" "${tables[@]}"
grows types.gml "${for_gml[@]}" "${tables[@]}"
grows links.gml "${for_gml[@]}" "${tables[@]}"
grows columns.geojson "${anything[@]}" "${tables[@]}"
grows columns.csv "${anything[@]}" "${tables[@]}"
grows notes.jsonld 'annotate list IN' 'validate IN' 'convert IN OUT.kml' 'convert IN OUT.atom' 'convert IN OUT.gml --to annotations-gml'
grows classes.xsd "schema check IN $schemas" "schema to-uml IN OUT.xmi $schemas" "schema diagram IN $schemas"
