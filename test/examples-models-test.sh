#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs each of the module's path-loss models, chosen on the command line, in the LTE and the WiMAX
# example, and compares the powers that they report with the losses that ns3-pathloss gives.

set -euo pipefail
program=${PATHLOSS_PROGRAM:?the path of ns3-pathloss}
examples=${PATHLOSS_EXAMPLES:?the folder of the examples}
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAIL: $*" >&2
    cat output.txt >&2
    exit 1
}

# run EXAMPLE ARGUMENT...: leaves the example's ten points in points.csv, with no header.
run() {
    "$examples/pathloss-$1" --duration=0.5 --csv=all.csv "${@:2}" >output.txt 2>&1 ||
        fail "pathloss-$* ended with status $?"
    tail -n +2 all.csv >points.csv
    [[ $(grep -cE '^[0-9.]+,-[0-9.]+(,|$)' points.csv) == 10 ]] ||
        fail "pathloss-$* did not give ten finite powers"
}

# expect_powers MODEL SENT_DBM OPTION...: each power is what was sent less the model's loss.
expect_powers() {
    local distances
    distances=$(cut -d, -f1 points.csv | paste -sd,)
    "$program" loss --model="$1" --base=30 --terminal=2 --distance="$distances" --format=csv \
        "${@:3}" 2>/dev/null >losses.csv
    awk -F, -v sent="$2" '
        NR == FNR { power[FNR] = $2; next }
        FNR == 1 { for (i = 1; i <= NF; i++) if ($i == "loss_db") column = i; next }
        column && (sent - $column - power[FNR - 1]) ^ 2 < 0.01 ^ 2 { agree++ }
        END { exit agree != 10 }' points.csv losses.csv ||
        fail "$1 gives other powers than its losses: $(cat points.csv losses.csv)"
}

# refused EXAMPLE ARGUMENT TEXT: the example stops with status 1 and a message that holds the text.
refused() {
    local status=0
    "$examples/pathloss-$1" "$2" >output.txt 2>&1 || status=$?
    if [[ $status != 1 ]] || ! grep -qF -- "$3" output.txt; then
        fail "pathloss-$1 $2 was not refused with '$3'"
    fi
}

# check_full_disk EXAMPLE: where no file may grow, the old one stays whole.
check_full_disk() {
    echo old >kept.csv
    if (trap '' XFSZ && ulimit -f 0 && "$examples/pathloss-$1" --duration=0.5 --csv=kept.csv 2>&1) |
        cat >output.txt; then
        fail "pathloss-$1 did not notice a full disk"
    fi
    grep -q kept.csv output.txt || fail "pathloss-$1 did not name the file"
    [[ $(cat kept.csv) == old ]] || fail "pathloss-$1 spoilt the old file"
}

check_lte() {
    run lte --model="$1" # with shadowing, and on the move
    run lte --model="$1" --shadowing=0 --speed=0
    # The program's link lies along the x axis and the example's does not, which matters to the
    # models that follow streets or draw their line of sight.
    "$program" models "$1" --format=csv >attributes.csv
    if ! grep -qE '(^|,)(BlockSize,|Condition,Auto)' attributes.csv; then
        expect_powers "$1" 5.2288 --frequency=2120MHz # 30 dBm over 300 subcarriers
    fi
}

check_wimax() {
    run wimax --model="$1" --shadowing=0
    expect_powers "$1" 30
    # Against a noise floor of -99 dBm, BPSK 1/2 fails below 0.3 dB and is clean above 2.6 dB.
    awk '($2 < -98.8 && $3 == "yes") || ($2 > -96.3 && $3 == "no") { exit 1 }' output.txt ||
        fail "with $1 a station registers against its link budget"
}

# RainScatter refuses LTE's frequencies.
mapfile -t models < <("$program" models --format=csv |
    awk -F, '$2 == "median" && $1 != "RainScatter" { print $1 }')
((${#models[@]} > 0)) || { echo "FAIL: the program lists no models" >&2 && exit 1; }

tried=0
for stack in lte wimax; do
    [[ -x $examples/pathloss-$stack ]] || continue
    for model in "${models[@]}"; do
        "check_$stack" "$model"
    done
    run "$stack" '--model=Erceg[Terrain=B | Frequency=2 GHz] + Rain[RainRate=20]'
    refused "$stack" --model=Erseg Erceg
    refused "$stack" '--model=Erceg[Terain=B]' Terrain
    refused "$stack" '--model=Erceg[Frequency=900]' 'The unit is Hz'
    refused "$stack" --duration=-1 --duration
    refused "$stack" --csv=absent/points.csv absent/points.csv
    check_full_disk "$stack"
    echo "pathloss-$stack ran ${#models[@]} models"
    tried=1
done
((tried)) || { echo "SKIPPED: this ns-3 has neither LTE nor WiMAX" && exit 77; }
