#!/bin/bash
# Prints the command's processor time and peak memory at a usual size and at ten times that, as a Markdown table.
# Usage: crates/cli/growth.sh target/release/allomark    (needs GNU time, and the packages that the tests use)
set -euo pipefail
allomark=$(realpath "$1")
sentence=/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-0930.wav
words="he might even have been made amiable himself "
cd "$(mktemp -d)"
trap 'rm -r "$PWD"' EXIT
ffmpeg -v error -f g722 -i /usr/share/asterisk/sounds/en_US_f_Allison/digits/9.g722 nine.wav

repeated() { for _ in $(seq "$1"); do printf '%b' "$2"; done; }
measure() { env time -o used -f '%U %S %M' "$allomark" "$@" >/dev/null 2>&1; awk '{printf "%.2f s, %.0f MB", $1 + $2, $3 / 1000}' used; }

recording() {
    sox "$sentence" long.wav repeat $(($1 - 1))
    measure assess long.wav --text "$(repeated "$1" "$words")" "${@:2}"
}
batch() {
    { printf 'audio\ttext\n'; repeated "$1" 'nine.wav\tnine\n'; } >list.tsv
    measure assess --batch list.tsv --json
}
word_list() {
    repeated "$1" 'keep moving\n' >words.txt
    measure pack build words.txt -o pack
}
takes() {
    mkdir -p voice
    { echo text,phones; seq -f '%.0f,N AY1 N' "$1"; } >words.txt
    for word in $(seq "$1"); do cp nine.wav "voice/$word.wav"; done
    measure pack build words.txt --recordings voice -o pack
}

echo '| Input | Usual size | Ten times |'
echo '|---|---|---|'
echo "| A sentence of 3.3 s | $(recording 1) | $(recording 10) |"
echo "| The same, \`--method spectral\` | $(recording 1 --method spectral) | $(recording 10 --method spectral) |"
echo "| A batch of 100 words | $(batch 100) | $(batch 1000) |"
echo "| A pack of 2,000 words | $(word_list 2000) | $(word_list 20000) |"
echo "| A pack of 20 recordings | $(takes 20) | $(takes 200) |"
