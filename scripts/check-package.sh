#!/usr/bin/env bash
# Installs the package outside the checkout, from its tarball and from a git URL, and uses it there.
# Then runs `npm start` on a fresh clone.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

use() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "type": "module", "private": true }' >package.json
  npm install --no-audit --no-fund --prefer-offline --loglevel=error "$2"
  npx --no birel fuzz --count 300 --out fuzz
  npx --no birel hunt --count 20 --episode 20 --out hunt
  npx --no birel bench --suite hot-paths,champions --baseline node_modules/birel/bench/baseline.json --out bench
  cp "$root/test/samples/consumer.ts" .
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 consumer.ts
  node consumer.js
}

cd "$root"
use tarball "$scratch/$(npm pack --silent --ignore-scripts --pack-destination "$scratch")"
use git "git+file://$root"

git clone --quiet "$root" "$scratch/clone"
cd "$scratch/clone"
npm start | tee "$scratch/start.txt"
test -s "$(sed -n 's/^Report: //p' "$scratch/start.txt")"
echo "Package: the tarball, the git URL and a fresh clone all work."
