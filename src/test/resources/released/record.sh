#!/usr/bin/env bash
# record.sh LAUNCHER: runs commands.tsv with a release, to fill written/ and printed/.
set -euf
cd "$(dirname "$0")"
tail -n +2 commands.tsv | while IFS=$'\t' read -r name wanted command; do
  status=0
  # shellcheck disable=SC2086 # The command is several words.
  "$1" $command >"printed/$name.json" </dev/null || status=$?
  [ "$status" = "$wanted" ] || { echo "$name: exit $status, not $wanted" >&2 && exit 1; }
done
