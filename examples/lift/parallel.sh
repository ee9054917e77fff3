#!/bin/sh
# Lifts an answer over Q with GNU parallel, one job per prime.
#
#   usage: parallel.sh FOLDER JOB FILE [FLAG...]
#   parallel.sh images locus system.ms --order lex > answer.ms
#
# The images stay in FOLDER, so a run that was killed goes on where it stopped. For other machines
# that share the file system, set PARALLEL='--sshloginfile hosts --workdir .'; under Slurm, set
# LAUNCHER='srun --exclusive -N1 -n1' and PARALLEL="--jobs $SLURM_NTASKS".
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 FOLDER JOB FILE [FLAG...]" >&2
    exit 2
fi
folder=$1
shift
nondeg=${NONDEG:-nondeg}
mkdir -p "$folder"

# As many primes of 31 bits as asked for, from a random place on.
primes() {
    start=$((1073741824 + $(od -An -N4 -tu4 /dev/urandom) % 1000000000))
    seq "$start" $((start + 100 * $1 + 1000)) | factor | awk 'NF == 2 { print $2 }' | sed -n "1,$1p"
}

while :; do
    images=$(find "$folder" -name '*.ms' | wc -l)
    if [ "$images" -gt 0 ]; then
        status=0
        "$nondeg" lift "$folder"/*.ms --output "$folder/answer" || status=$?
        case $status in
            0) exec cat "$folder/answer" ;;
            1) ;; # More primes are needed.
            *) exit "$status" ;;
        esac
    fi
    # shellcheck disable=SC2086 # LAUNCHER is a list of words.
    primes $((${BATCH:-8} + images / 4)) |
        parallel --quote --halt soon,fail=1 ${LAUNCHER:-} \
            "$nondeg" "$@" --threads 1 --quiet --prime {} --output "$folder/{}.ms"
done
