# Builds the downloads for a tag such as v1.0.0. Untried: it has never been run.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable
      - run: cargo test --locked --workspace
      - if: runner.os == 'Linux'
        run: packaging/build
      - if: runner.os == 'Windows'
        env:
          # Students' computers may lack the Visual C++ run time.
          RUSTFLAGS: -C target-feature=+crt-static
        run: |
          cargo build --locked --release
          7z a "target/packages/critical-point-$GITHUB_REF_NAME-windows.zip" ./target/release/critical-point.exe README.md LICENSE docs
      - if: runner.os == 'macOS'
        run: |
          cargo build --locked --release
          mkdir -p target/packages
          tar -czf "target/packages/critical-point-$GITHUB_REF_NAME-macos-$(uname -m).tar.gz" README.md LICENSE docs -C target/release critical-point
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: target/packages/*

  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
