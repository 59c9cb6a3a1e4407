#!/usr/bin/env bash
# Replaces the branch "notebooks" of a remote with a folder that the build wrote, for Colab and Binder to open.
#
#     tools/publish_notebooks.sh _build/notebooks origin
#
# The branch holds only generated files, so it keeps no history.
set -euo pipefail
folder=$1 remote=$2

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
export GIT_INDEX_FILE="$scratch/index"
git --work-tree="$folder" add --all --force
commit=$(git -c user.name="Book build" -c user.email="" commit-tree -m "Notebooks of $(git rev-parse HEAD)" "$(git write-tree)")
git push --force "$remote" "$commit:refs/heads/notebooks"
