#!/usr/bin/env bash
# in_debian13.sh COMMAND...: runs it on a copy of this checkout in a bare Debian 13, whose QGIS
# is 3.40. The system is a chroot, built on first use and kept in CROWNCUT_CHROOT.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
system=${CROWNCUT_CHROOT:-/var/cache/crowncut-debian13}
data=${CROWNCUT_DATA:-$root/../shared/data}
passed=(http_proxy https_proxy no_proxy PIP_INDEX_URL)

if [ $# -eq 0 ]; then
    echo "Give a command, such as: $0 make test" >&2
    exit 2
fi
if [ "$(id -u)" -ne 0 ]; then
    exec sudo --preserve-env="$(IFS=,; echo "CROWNCUT_CHROOT,CROWNCUT_DATA,${passed[*]}")" "$0" "$@"
fi
# In namespaces of its own, every mount and process ends with the script, however that ends.
if [ $$ -ne 1 ]; then
    exec unshare --mount --pid --fork --kill-child --mount-proc "$0" "$@"
fi

build() {
    local mirror
    apt-get update -qq
    # shellcheck disable=SC2016  # The field is apt's to fill in.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    if [ -z "$mirror" ]; then
        echo "apt has no Debian mirror among its sources. Run this on Debian 12 or 13." >&2
        exit 1
    fi
    command -v debootstrap >/dev/null ||
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq -o DPkg::Lock::Timeout=300 \
            --no-install-recommends debootstrap >/dev/null
    echo "Building Debian 13 in $system"
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$system" "$mirror" >/dev/null
    echo force-unsafe-io >"$system/etc/dpkg/dpkg.cfg.d/quick"  # It can be built again.
    # It reaches its packages as this machine does.
    apt-config dump | grep -E '^Acquire::(Check-(Valid-Until|Date)|https?::Proxy)' \
        >"$system/etc/apt/apt.conf.d/99host" || true
    if [ -d /usr/local/share/ca-certificates ]; then
        cp -rL /usr/local/share/ca-certificates "$system/usr/local/share"
        chroot "$system" update-ca-certificates >/dev/null
    fi
    touch "$system/ready"
}

[ -e "$system/ready" ] || build
cp -L /etc/resolv.conf /etc/hosts "$system/etc"

# The copy keeps its own .venv from run to run, and root writes nothing in the checkout.
mkdir -p "$system/checkout" "$system/data"
find "$system/checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
tar -C "$root" -c --exclude={./.venv,./build,./dist,__pycache__,'.*_cache'} . |
    tar -C "$system/checkout" -x --no-same-owner

mount -t proc proc "$system/proc"
mount --rbind /dev "$system/dev"
mount --rbind /sys "$system/sys"
[ ! -d "$data" ] || mount --bind -o ro "$data" "$system/data"

environment=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin CROWNCUT_DATA=/data)
for name in "${passed[@]}"; do
    [ -z "${!name:-}" ] || environment+=("$name=${!name}")
done
chroot "$system" env -i -C /checkout "${environment[@]}" "$@"
