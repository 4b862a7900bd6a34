# What the scripts beside this one share. They run from the top of the repository.
# shellcheck shell=bash

target=${CARGO_TARGET_DIR:-target}
# Debian's compiler must not share a folder with rustup's.
cross=$target/cross
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
export version

# Installs Debian's packages, unless the command or the file that they provide is there.
need() {
    local wanted=$1 as_root=()
    shift
    if command -v "$wanted" >/dev/null || [ -e "$wanted" ]; then
        return
    fi
    if ! command -v apt-get >/dev/null; then
        echo "$wanted is missing: install what Debian calls $*" >&2
        exit 1
    fi
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# Builds for another platform, into $cross. Where rustup cannot supply that platform's standard library,
# Debian's compiler builds it from source.
build_for() {
    local triple=$1 libraries=$2 profile=${PROFILE:-release}
    shift 2
    # Optimising the whole program at once takes minutes, and makes it smaller. LTO=false builds sooner.
    local -x CARGO_PROFILE_RELEASE_LTO=${LTO:-fat}
    if rustup target list --installed 2>/dev/null | grep -qx "$triple"; then
        cargo build --locked --profile "$profile" --target "$triple" --target-dir "$cross" "$@"
        return
    fi
    if ! apt-cache show rustc-web >/dev/null 2>&1 && ! grep -qs bookworm /etc/os-release; then
        echo "First run: rustup target add $triple" >&2
        exit 1
    fi
    need /usr/share/doc/rust-web-src rustc-web cargo-web rust-web-src
    [ "$triple" != wasm32-unknown-unknown ] || need wasm-ld-22 lld-22
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
        /usr/bin/cargo build --locked --profile "$profile" "-Zbuild-std=$libraries" --target "$triple" --target-dir "$cross" "$@"
}

# Installs programs from PyPI in an environment of the build's own, and sets $tools to their folder.
python_tools() {
    python3 -c 'import ensurepip' 2>/dev/null || need /usr/share/doc/python3-venv python3-venv
    [ -d "$target/python" ] || python3 -m venv "$target/python"
    tools=$target/python/bin
    [ -d "$tools" ] || tools=$target/python/Scripts
    "$tools/python" -m pip install --quiet --disable-pip-version-check "$@"
}

# Writes the notices of a package's crates, fonts and data: notices FILE PACKAGE [ARGUMENT OF cargo tree...]
notices() {
    need python3 python3
    python3 packaging/notices.py "${@:2}" >"$1"
}
