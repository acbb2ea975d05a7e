#!/usr/bin/env bash
# Installs the package outside the checkout and uses it there: the tarball under the oldest Node that package.json
# allows, under 22 and under 24, and a git URL, with --global, under this Node. Then runs `npm start` on a fresh clone.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_into() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "type": "module", "private": true }' >package.json
  npm install --no-audit --no-fund --prefer-offline --loglevel=error "${@:2}"
}

compile_consumer() {
  cp "$root/test/samples/consumer.ts" .
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 consumer.ts
  "$root/node_modules/.bin/esbuild" consumer.js --bundle --platform=node --format=esm --log-level=warning \
    --outfile="$scratch/bundled.mjs"
}

# Between them these load every dependency. The argument is a folder that holds `node`.
use_under() (
  export PATH="$1:$PWD/node_modules/.bin:$PATH"
  out=$(mktemp -d -p .)
  birel decide '[]~~a -> ~~[]a' --draw svg | grep -c '<svg' >/dev/null
  birel decide '[]a -> a' --draw rocq | grep -c '^Theorem lemma_proof_sound' >/dev/null
  birel decide --file node_modules/birel/corpus --engine bounded --max-worlds 1 >/dev/null || [[ $? == 3 ]]
  birel fuzz --count 100 --sample 1 --out "$out/fuzz"
  birel hunt --count 10 --episode 10 --no-report --out "$out/hunt" >"$out/hunt.txt" || [[ $? == 1 ]]
  # A walk that grows gives status 1 and is no fault, as the paper's rules have some. A failure of the engine would be.
  grep -Eq '^(No suspects|[0-9]+ (endless walk|kinds? of suspect).*)\. 10 cases' "$out/hunt.txt"
  birel bench --suite "$2" --baseline node_modules/birel/bench/baseline.json --out "$out/bench" >/dev/null
  birel playground --out "$out/page.html" >/dev/null
  node consumer.js
  node "$scratch/bundled.mjs"
  echo "Package: works under Node $(node --version)."
)

cd "$root"
oldest=$(node -p "require('./package.json').engines.node.replace('>=', '')")
tarball=$scratch/$(npm pack --silent --ignore-scripts --pack-destination "$scratch")
# With the oldest fast-check that is allowed as the user's own copy.
install_into tarball "$tarball" "fast-check@$(node -p "require('./package.json').peerDependencies['fast-check'].slice(2)")"
compile_consumer
for linked in $(grep -ohE '\]\((\.\./)?(rocq|licences|slurm|corpus|examples)(/[^)#]*|\))' node_modules/birel/{README.md,docs/*.md} |
  sed -E 's|^..(\.\./)?||; s|\)$||'); do
  [[ -e node_modules/birel/$linked ]] || { echo "the tarball lacks $linked, to which its docs link" >&2; exit 1; }
done
[[ -z $(find node_modules/birel/rocq -name '*.vo') ]]
for version in "$oldest" 22 24; do
  (install_into "node-$version" "node@$version")
  use_under "$scratch/node-$version/node_modules/node/bin" "$([[ $version == "$oldest" ]] && echo hot-paths || echo champions)"
done

npm install --global --prefix "$scratch/global" --no-audit --no-fund --prefer-offline --loglevel=error "git+file://$root"
"$scratch/global/bin/birel" walk '~[]<><>~~a' --prove | grep -c '^endless' >/dev/null
"$scratch/global/bin/birel" fuzz --count 20 --out "$scratch/global-fuzz" >/dev/null

git clone --quiet "$root" "$scratch/clone"
cd "$scratch/clone"
npm start | tee "$scratch/start.txt"
test -s "$(sed -n 's/^Report: //p' "$scratch/start.txt")"
echo "Package: the tarball, the git URL and a fresh clone all work."
