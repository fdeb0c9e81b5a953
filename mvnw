#!/bin/sh
# Runs Maven: an installed 3.8 or later when there is one, or else the one in .mvn/wrapper, downloaded once.
set -eu

if command -v mvn >/dev/null 2>&1; then
  installed=$(mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9]*\.[0-9]*\).*/\1/p')
  case "$installed" in
    '' | [0-2].* | 3.[0-7]) ;;
    *) exec mvn "$@" ;;
  esac
fi

url=$(sed -n 's/^distributionUrl=//p' "$(dirname "$0")/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r')
name=$(basename "$url" -bin.tar.gz)
dists="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists"

if [ ! -x "$dists/$name/bin/mvn" ]; then
  echo "Downloading $url" >&2
  mkdir -p "$dists"
  work=$(mktemp -d "$dists/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  if command -v curl >/dev/null 2>&1; then
    curl -fsSL -o "$work/maven.tar.gz" "$url"
  elif command -v wget >/dev/null 2>&1; then
    wget -q -O "$work/maven.tar.gz" "$url"
  else
    echo "Install curl, wget or Maven 3.8 or later." >&2
    exit 1
  fi
  tar -xzf "$work/maven.tar.gz" -C "$work"
  mv "$work/$name" "$dists/$name"
  rm -rf "$work"
fi
exec "$dists/$name/bin/mvn" "$@"
