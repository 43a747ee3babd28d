# Any image with Python 3.11 and its venv module will do.
ARG BASE_IMAGE=python:3.11-slim-bookworm

FROM ${BASE_IMAGE} AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_FIND_LINKS=/build/wheels
WORKDIR /build
# The pattern lets wheels/ be absent. Where it is present (`make wheels`), no index is asked.
COPY requirements.txt wheel[s] wheels/
RUN if ls wheels/*.whl >/dev/null 2>&1; then export PIP_NO_INDEX=1; fi \
    && python3 -m venv /opt/rocknorms \
    && /opt/rocknorms/bin/pip install --no-deps -r wheels/requirements.txt
COPY pyproject.toml README.md ./
COPY service service
RUN if ls wheels/*.whl >/dev/null 2>&1; then export PIP_NO_INDEX=1; fi \
    && /opt/rocknorms/bin/pip install --no-deps . \
    && /opt/rocknorms/bin/pip check \
    && /opt/rocknorms/bin/pip uninstall -y pip setuptools

FROM ${BASE_IMAGE}
COPY --from=build /opt/rocknorms /opt/rocknorms
# The service writes to /tmp alone.
ENV PATH=/opt/rocknorms/bin:$PATH \
    HOME=/tmp \
    PYTHONDONTWRITEBYTECODE=1 \
    ROCKNORMS_HOST=0.0.0.0 \
    ROCKNORMS_PORT=8000 \
    ROCKNORMS_WORKERS=2
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s CMD ["python", "-c", "import http.client, os, sys; c = http.client.HTTPConnection('127.0.0.1', int(os.environ['ROCKNORMS_PORT'])); c.request('GET', '/readyz'); sys.exit(c.getresponse().status != 200)"]
CMD ["rocknorms", "serve"]
