# Installs the Debian packages that a script in contrib/ needs. Source it, then call need_packages.

LIBRARY_PACKAGES=(
    libc6-dev libgit2-dev libpcre2-dev libxxhash-dev libutf8proc-dev nettle-dev zlib1g-dev
)
# shellcheck disable=SC2034 # read by the scripts that source this file
BUILD_PACKAGES=(gcc make cmake pkg-config git "${LIBRARY_PACKAGES[@]}")
# shellcheck disable=SC2034
FUZZ_PACKAGES=(clang libclang-rt-dev llvm python3)

# need_packages <package>...
need_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This is not a Debian system. If a step fails, install its equivalents of: $*" >&2
        return 0
    fi

    local package missing=() as_root=()
    for package in "$@"; do
        # shellcheck disable=SC2016 # the braces are dpkg-query's
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# unpack_libraries <architecture> <folder> <package>...: unpack another architecture's packages, and
# those they need, into <folder>. Installing them instead would upgrade the system's own to match.
unpack_libraries() {
    local root=$2 archive link
    [ "$(cat "$root/packages" 2>/dev/null)" != "${*:3}" ] || return 0
    rm -rf "$root"
    mkdir -p "$root"/apt/{lists,archives}/partial
    root=$(cd "$root" && pwd)
    : >"$root/apt/status"
    local apt=(apt-get -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1"
        -o "Dir::Cache=$root/apt" -o "Dir::State::Lists=$root/apt/lists"
        -o "Dir::State::status=$root/apt/status")
    echo "Unpacking the libraries for $1"
    "${apt[@]}" update
    "${apt[@]}" install -y --download-only --no-install-recommends "${@:3}"
    for archive in "$root"/apt/archives/*.deb; do
        dpkg-deb --extract "$archive" "$root"
    done
    rm -rf "$root/apt"
    while IFS= read -r link; do
        ln -sfnr "$root$(readlink "$link")" "$link"
    done < <(find "$root" -lname '/*')
    echo "${*:3}" >"$root/packages"
}
