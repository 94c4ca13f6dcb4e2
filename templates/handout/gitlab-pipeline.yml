montegrade:
  image: node:22
  timeout: 20 minutes
  script:
    - npm install --no-audit --no-fund
    - npm run check -- --junit reports/junit.xml
  artifacts:
    when: always
    paths:
      - reports/index.html
    reports:
      junit: reports/junit.xml
