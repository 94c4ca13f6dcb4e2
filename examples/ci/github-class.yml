# Grades the class in submissions/. Copy it to .github/workflows/ in a private repository that
# students cannot read. docs/lms-and-ci.md says what that repository holds, and how to set the seed.
name: Grade the class

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 60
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
      - name: Grade
        env:
          MONTEGRADE_SEED: ${{ secrets.MONTEGRADE_SEED }}
        run: >-
          npx --no -- montegrade grade submissions --assignment assignment.json
          --seed "$MONTEGRADE_SEED"
      - name: Upload all but results.json, which holds the seed
        uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: |
            reports
            !reports/results.json
