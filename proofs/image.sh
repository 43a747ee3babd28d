#!/usr/bin/env bash
# Builds the image from wheels with buildah, starts its own CMD and gets a calculation from it.
# Run as root; needs buildah, mmdebstrap and curl. BASE_TAR names a base made earlier.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
export BUILDAH_ISOLATION=chroot
store=(--storage-driver vfs --root "$work/root" --runroot "$work/run")
buildah() { command buildah "${store[@]}" "$@"; }
finish() {
  [[ -z ${server:-} ]] || { kill "$server" && wait "$runner"; } || true
  rm -rf "$work"
}
trap finish EXIT

base=${BASE_TAR:-$work/base.tar}
[[ -f $base ]] ||
  mmdebstrap --quiet --variant=minbase --include=python3,python3-venv bookworm "$base"
container=$(buildah from scratch)
buildah add -q "$container" "$base" /
buildah config --env PATH=/usr/local/bin:/usr/bin:/bin "$container"
buildah commit -q --rm "$container" localhost/base

[[ -d wheels ]] || make wheels
# Only Docker's format keeps the health check.
buildah bud -q --format docker --pull-never --build-arg BASE_IMAGE=localhost/base \
  -t localhost/rocknorms .

# The words of a command in the image's configuration, one to a line.
configured() {
  buildah inspect --type image --format "{{range .Docker.Config.$1}}{{println .}}{{end}}" \
    localhost/rocknorms | grep .
}
mapfile -t cmd < <(configured Cmd)
mapfile -t health_check < <(configured Healthcheck.Test | tail -n +2)

# The container shares this machine's network, so it listens on loopback alone.
port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
container=$(buildah from --pull-never localhost/rocknorms)
inside=(run --env ROCKNORMS_HOST=127.0.0.1 --env "ROCKNORMS_PORT=$port" "$container" --)
root=$(buildah mount "$container")
touch "$work/started"
buildah "${inside[@]}" "${cmd[@]}" >"$work/log" 2>&1 &
runner=$!

call() { curl -fsS --noproxy '*' -H 'Content-Type: application/json' "http://127.0.0.1:$port$1" "${@:2}"; }
call /readyz --retry 60 --retry-connrefused --retry-delay 1 -o /dev/null 2>/dev/null ||
  { cat "$work/log"; exit 1; }
server=$(grep -m1 -oP '"pid":\s*\K\d+' "$work/log")

call /v1/shaft-instruction/shaft -d @examples/shaft.json | grep -oP '"concrete_volume_m3":[\d.]+' | head -1
call '/v1/report/shaft-instruction/shaft?format=docx' -d @examples/shaft.json -o /dev/null
buildah "${inside[@]}" "${health_check[@]}"
echo "The health check passes. The server's user is $(stat -c %u "/proc/$server")."
[[ $(stat -c %u "/proc/$server") != 0 ]]
# buildah itself writes /etc/hosts.
owned=$(find "$root" -xdev \( -path "$root/tmp" -o -path "$root/etc/hosts" \) -prune -o \
  \( -uid 10001 -o -type f -newer "$work/started" \) -print)
echo "Files that it owns or wrote outside /tmp: ${owned:-none}."
[[ -z $owned ]]
echo "The application takes $(du -sm "$root/opt/rocknorms" | cut -f1) MB on its base."
