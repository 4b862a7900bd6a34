# Builds the downloads and the site for a tag such as v1.1.0. Untried: it has never been run.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  packages:
    strategy:
      matrix:
        include:
          - { script: build, target: x86_64-unknown-linux-gnu }
          - { script: windows, target: x86_64-pc-windows-gnu }
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable && rustup target add ${{ matrix.target }}
      - if: matrix.script == 'build'
        run: cargo test --locked --workspace
      - run: packaging/${{ matrix.script }}
      - uses: actions/upload-artifact@v4
        with:
          name: package-${{ matrix.script }}
          path: target/packages/*

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable
      - run: cargo test --locked --workspace && cargo build --locked --release
      - run: tar -czf "critical-point-$GITHUB_REF_NAME-macos-$(uname -m).tar.gz" README.md LICENSE docs -C target/release critical-point
      - uses: actions/upload-artifact@v4
        with:
          name: package-macos
          path: "*.tar.gz"

  publish:
    needs: [packages, macos]
    # macOS is untried, and must not hold back the others.
    if: ${{ !cancelled() && needs.packages.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: package-*
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*

  site:
    needs: packages
    runs-on: ubuntu-latest
    environment: github-pages
    permissions:
      contents: read
      pages: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable && rustup target add wasm32-unknown-unknown
      - run: packaging/web
      - uses: actions/upload-pages-artifact@v3
        with:
          path: target/web
      - uses: actions/deploy-pages@v4
