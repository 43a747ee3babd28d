# Set the CI/CD variable CHECKER_SOURCE to what pip should install:
# a wheel's address, or git+https://HOST/rocknorms.git@TAG.
design-check:
  image: python:3.11
  script:
    - pip install "${CHECKER_SOURCE:?set it to a wheel or a git URL}"
    - rocknorms check design.yaml --junit design-check.xml
  artifacts:
    when: always
    reports:
      junit: design-check.xml
