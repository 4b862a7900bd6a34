# Drafts a release with the downloads and the wheels, for a tag such as v1.2.0.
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
          - { script: python, target: x86_64-unknown-linux-gnu }
    runs-on: ubuntu-latest
    # The C library that a program is built with is the oldest that it runs on.
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v5
      - run: rustup target add ${{ matrix.target }}
      - if: matrix.script == 'build'
        run: cargo test --locked --workspace
      - run: packaging/${{ matrix.script }}
      - uses: actions/upload-artifact@v7
        with:
          name: package-${{ matrix.script }}
          path: target/packages/*

  others:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { script: macos, system: macos-latest }
          - { script: python, system: macos-latest }
          - { script: python, system: windows-latest }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: rustup update stable && rustup default stable
      - if: matrix.script == 'macos'
        run: cargo test --locked --workspace
      - run: packaging/${{ matrix.script }}
      - uses: actions/upload-artifact@v7
        with:
          name: package-${{ matrix.script }}-${{ matrix.system }}
          path: target/packages/*

  publish:
    needs: [packages, others]
    # What is built on macOS and Windows must not hold back the rest.
    if: ${{ !cancelled() && needs.packages.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: package-*
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
