# Set the repository variable CHECKER_SOURCE to what pip should install:
# a wheel's address, or git+https://HOST/rocknorms.git@TAG.
name: Design check
"on": [push, pull_request]
permissions:
  contents: read
jobs:
  design-check:
    runs-on: ubuntu-latest
    env:
      CHECKER_SOURCE: ${{ vars.CHECKER_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install "${CHECKER_SOURCE:?set it to a wheel or a git URL}"
      - run: rocknorms check design.yaml --junit design-check.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: design-check
          path: design-check.xml
