# Publishes the site, with the files of handouts/, on GitHub Pages.
name: site

# The github-pages environment takes only the default branch, and so no tag.
on:
  workflow_dispatch:
  push:
    branches: [main]
    paths: ["handouts/**"]

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  site:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable && rustup default stable && rustup target add wasm32-unknown-unknown
      - run: packaging/web
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/web
      - id: deployment
        uses: actions/deploy-pages@v5
