# shellcheck shell=bash disable=SC2154
# Label placement, through a driver that counts the overlaps itself.

echo 'Measuring label placement' >&2
dotnet build bench/Geomark.LabelBench -c Release -v quiet -nologo >"$scratch/errors" 2>&1 || die "The label driver did not build: $(cat "$scratch/errors")"
place_labels() { dotnet artifacts/bin/Geomark.LabelBench/release/Geomark.LabelBench.dll "$@"; }

for target in 500:98.3 750:92.5 1000:82.5; do
    result=$(place_labels "${target%:*}" 25)
    read -r free thousand longest <<<"$result"
    figure "${target%:*} labels, mean of 25 layouts" "$(printf '%.1f %% free of overlap; %.3f s at the longest' "$free" "$longest")" \
        "At least ${target#*:} %, each in under 0.2 s" "$free >= ${target#*:} && $longest < 0.2"
done

many=$(calculate "$scale > 0.01 ? int(100000 * $scale) : 1000")
result=$(place_labels "$many" "$runs")
read -r free seconds longest <<<"$result"
figure "$many labels at the density of 1000" "$(printf '%.1f %% free; %.2f s, %.0f times the 1000' "$free" "$seconds" "$(calculate "$seconds / $thousand")")" \
    "At most $(calculate "1.5 * $many / 1000") times" "$seconds <= 1.5 * $many / 1000 * $thousand"
