# Spreads the class in submissions/ over several machines. Copy it to .github/workflows/ in a
# private repository that students cannot read. docs/lms-and-ci.md says how to set that up.
name: Grade the class in shards

on: [push, workflow_dispatch]

permissions:
  contents: read

defaults:
  run:
    # Named, it fails a step when any part of a pipe fails.
    shell: bash

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - name: Keep marks out of a public or internal repository
        env:
          # Not `private`, which is also true of an internal repository.
          VISIBILITY: ${{ github.event.repository.visibility }}
        run: test "$VISIBILITY" = private
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Install bubblewrap, and let it make namespaces
        run: |
          sudo apt-get update && sudo apt-get install --yes bubblewrap
          sudo sysctl --ignore kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - name: Grade, and encrypt the output, which holds the seed
        env:
          MONTEGRADE_SEED: ${{ secrets.MONTEGRADE_SEED }}
          INDEX: ${{ matrix.shard }}
          COUNT: ${{ strategy.job-total }}
        run: |
          npx --no -- montegrade grade submissions --assignment assignment.json \
            --seed "$MONTEGRADE_SEED" --shard "$INDEX/$COUNT" --out "shards/$INDEX"
          tar --create --gzip --exclude .montegrade shards |
            openssl enc -aes-256-cbc -pbkdf2 -pass env:MONTEGRADE_SEED -out "shard-$INDEX.enc"
      - uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.enc
          overwrite: true
          retention-days: 1

  merge:
    needs: grade
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          merge-multiple: true
      - name: Decrypt and merge
        env:
          MONTEGRADE_SEED: ${{ secrets.MONTEGRADE_SEED }}
        run: |
          for shard in shard-*.enc; do
            openssl enc -d -aes-256-cbc -pbkdf2 -pass env:MONTEGRADE_SEED -in "$shard" |
              tar --extract --gzip
          done
          npx --no -- montegrade merge shards/* --assignment assignment.json --out reports
      - name: Upload all but results.json, which holds the seed
        uses: actions/upload-artifact@v6
        with:
          name: reports
          path: |
            reports
            !reports/results.json
