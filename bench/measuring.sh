# shellcheck shell=bash disable=SC2154
# What the jobs measure with. bench/run sets geomark, scale, runs and scratch. Whatever a command writes belongs in $scratch/out.

calculate() { awk "BEGIN { print ($1) }"; }

# Prints the folder of the workloads at a scale. They are kept, as the large ones take minutes to make.
workloads() {
    local folder=artifacts/bench/scale-$1
    if [[ ! $folder/complete -nt $generator ]]; then
        python3 "$generator" "$folder" --scale "$1" >&2 || exit
        touch "$folder/complete"
    fi
    echo "$folder"
}

# measure SERIES COMMAND... adds a line of seconds and peak MB to the series. GNU time's own clock is too coarse.
measure() {
    local start=$EPOCHREALTIME end
    /usr/bin/time -f %M -o "$scratch/peak" "${@:2}" 2>"$scratch/errors" || die "$2 failed: $(cat "$scratch/errors")"
    end=$EPOCHREALTIME
    echo "$(calculate "$end - $start") $(calculate "$(<"$scratch/peak") * 1024 / 1e6")" >>"$scratch/$1.series"
}

# median SERIES COLUMN
median() {
    cut -d ' ' -f "$2" "$scratch/$1.series" | sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
}

# Empties the output folder, and removes what GDAL has learnt about the workloads.
start_afresh() { rm -rf "$scratch/out" artifacts/bench/scale-*/*.gfs && mkdir "$scratch/out"; }

# outcome JOB CONDITION prints whether an awk condition holds, and remembers a miss.
outcome() {
    if (($(calculate "$2"))); then echo holds; else echo '**missed**' && echo "$1" >>"$scratch/jobs.misses"; fi
}

# in_turn JOB FIRST... -- SECOND... times two commands in turn, as the series "first" and "second".
in_turn() {
    local first=() second=() run
    for ((run = 2; run <= $#; run++)); do [[ ${!run} == -- ]] && first=("${@:2:run-2}") second=("${@:run+1}") && break; done
    echo "Measuring $1" >&2
    rm -f "$scratch"/*.series
    for ((run = 0; run < runs; run++)); do
        start_afresh
        measure first "${first[@]}" >/dev/null
        with_gdal measure second "${second[@]}" >/dev/null
    done
}

# versus JOB PEER TARGET CONDITION OURS... -- THEIRS... adds a row to the table of peers.
# The condition is about ours_s, theirs_s, ours_mb and theirs_mb.
versus() {
    in_turn "$1" "${@:5}"
    local figures=("$(median first 1)" "$(median second 1)" "$(median first 2)" "$(median second 2)") condition
    condition="(ours_s = ${figures[0]}) * (theirs_s = ${figures[1]}) * (ours_mb = ${figures[2]}) * (theirs_mb = ${figures[3]}) && ($4)"
    printf '| %s | %s | %.3f | %.3f | %.0f | %.0f | %s: %s |\n' "$1" "$2" "${figures[@]}" "$3" "$(outcome "$1" "$condition")" >>"$scratch/versus"
}

# figure JOB MEASURED TARGET CONDITION adds a row to the table of jobs that have no peer.
figure() { echo "| $1 | $2 | $3: $(outcome "$1" "$4") |" >>"$scratch/figures"; }

# scaling JOB TIMES TENTH... -- WHOLE... holds a job to at most so many times as long as a tenth of it.
scaling() {
    in_turn "$1" "${@:3}"
    local ratio
    ratio=$(calculate "$(median second 1) / $(median first 1)")
    figure "$1" "$(printf '%.2f s and %.0f MB, %.1f times a tenth of the job' "$(median second 1)" "$(median second 2)" "$ratio")" "At most $2 times" "$ratio <= $2"
}
