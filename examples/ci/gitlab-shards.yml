# Spreads the class in submissions/ over several machines. Copy it to .gitlab-ci.yml in a private
# project that has no student among its members. docs/lms-and-ci.md says how to set that up.
stages: [grade, merge]

default:
  image: node:22
  before_script:
    # Keeps marks out of a public project.
    - test "$CI_PROJECT_VISIBILITY" = private
    - npm ci

grade:
  stage: grade
  parallel: 4
  script:
    - >-
      npx --no -- montegrade grade submissions --assignment assignment.json
      --seed "$MONTEGRADE_SEED" --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX"
    # The output holds the seed, so it travels encrypted.
    - >-
      tar --create --gzip --exclude .montegrade shards |
      openssl enc -aes-256-cbc -pbkdf2 -pass env:MONTEGRADE_SEED -out "shard-$CI_NODE_INDEX.enc"
  artifacts:
    expire_in: 1 day
    paths:
      - shard-$CI_NODE_INDEX.enc

merge:
  stage: merge
  script:
    - |
      for shard in shard-*.enc; do
        openssl enc -d -aes-256-cbc -pbkdf2 -pass env:MONTEGRADE_SEED -in "$shard" |
          tar --extract --gzip
      done
    - >-
      npx --no -- montegrade merge shards/* --assignment assignment.json
      --out reports --junit reports/junit.xml
  artifacts:
    paths:
      - reports
    exclude:
      # It holds the seed.
      - reports/results.json
    reports:
      junit: reports/junit.xml
