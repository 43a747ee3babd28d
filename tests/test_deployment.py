"""The chart and the Dockerfile, as far as they can be tried with no cluster and no engine."""

import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import kubernetes_validate
import pytest
import requests
import yaml

from rocknorms import __version__
from rocknorms.api.settings import Settings, read_settings
from tests.support.server import ROOT

TOOLS = os.pathsep.join([os.environ["PATH"], str(Path(sys.executable).parent)])
HELM, HADOLINT = (shutil.which(tool, path=TOOLS) for tool in ("helm", "hadolint"))
CHART = ROOT / "helm/rocknorms"
PRODUCTION = ("--values", str(CHART / "values-production.yaml"))
KUBERNETES = "1.31"
# Custom resources, for which there is no schema offline.
OPERATOR = "monitoring.coreos.com/v1"

needs_helm = pytest.mark.skipif(not HELM, reason="needs helm: python -m scripts.fetch_helm")
both_values = pytest.mark.parametrize("values", [(), PRODUCTION], ids=["default", "production"])


def helm(*arguments):
    return subprocess.run([HELM, *arguments], capture_output=True, text=True)


@cache
def rendered(*values):
    run = helm("template", "rocknorms", CHART, "--kube-version", KUBERNETES, *values)
    assert run.returncode == 0, run.stderr
    return {item["kind"]: item for item in yaml.safe_load_all(run.stdout) if item}


def pod(*values):
    return rendered(*values)["Deployment"]["spec"]["template"]


@pytest.mark.skipif(not HADOLINT, reason="needs hadolint")
def test_the_dockerfile_is_clean():
    run = subprocess.run([HADOLINT, ROOT / "Dockerfile"], capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


def test_the_chart_installs_this_version():
    assert yaml.safe_load((CHART / "Chart.yaml").read_text())["appVersion"] == __version__


@needs_helm
@both_values
def test_the_chart_is_clean_and_renders_valid_resources(values):
    run = helm("lint", "--strict", "--kube-version", KUBERNETES, CHART, *values)
    assert run.returncode == 0, run.stdout
    for resource in rendered(*values).values():
        if resource["apiVersion"] != OPERATOR:
            kubernetes_validate.validate(resource, KUBERNETES, strict=True)


@needs_helm
def test_production_has_every_resource_and_leaves_the_replicas_to_the_autoscaler():
    always = {"Deployment", "Service", "PodDisruptionBudget", "NetworkPolicy", "Pod"}
    assert set(rendered()) == always
    added = {"Ingress", "HorizontalPodAutoscaler", "ServiceMonitor", "PrometheusRule"}
    assert set(rendered(*PRODUCTION)) == always | added
    assert "replicas" not in rendered(*PRODUCTION)["Deployment"]["spec"]


@needs_helm
def test_the_service_accepts_the_settings_that_the_chart_gives_it():
    def settings(*values):
        given = pod(*values)["spec"]["containers"][0]["env"]
        return read_settings({entry["name"]: entry.get("value", "k" * 16) for entry in given})

    assert settings() == Settings(workers=2)
    assert settings(*PRODUCTION) == Settings(
        workers=2,
        api_keys=("k" * 16,),
        cors_origins=("https://gis.example.org",),
        path_prefix="/rocknorms",
    )
    assert pod()["spec"]["enableServiceLinks"] is False


@needs_helm
def test_selectors_match_the_server_and_not_the_test():
    resources = rendered(*PRODUCTION)
    for selector in (
        resources["Service"]["spec"]["selector"],
        resources["PodDisruptionBudget"]["spec"]["selector"]["matchLabels"],
        resources["NetworkPolicy"]["spec"]["podSelector"]["matchLabels"],
    ):
        assert selector.items() <= pod(*PRODUCTION)["metadata"]["labels"].items()
        assert not selector.items() <= resources["Pod"]["metadata"]["labels"].items()


@needs_helm
@pytest.mark.parametrize(
    ("value", "named"),
    [
        ("replicas=3", "replicas"),
        ("settings.workers=0", "workers"),
        ("ingress.enabled=true", "host"),
    ],
)
def test_a_wrong_value_is_refused_by_name(value, named):
    run = helm("template", CHART, "--kube-version", KUBERNETES, "--set", value)
    assert run.returncode != 0
    assert named in run.stderr


@needs_helm
@pytest.mark.slow
def test_probes_alerts_and_the_chart_test_work_on_the_real_service(server):
    container = pod()["spec"]["containers"][0]
    for probe in ("startupProbe", "readinessProbe", "livenessProbe"):
        assert requests.get(server.url + container[probe]["httpGet"]["path"]).ok

    watched = set(re.findall(r"rocknorms_\w+", str(rendered(*PRODUCTION)["PrometheusRule"])))
    exported = set(re.findall(r"rocknorms_\w+", requests.get(f"{server.url}/metrics").text))
    assert watched
    assert watched <= exported

    _, *arguments = rendered()["Pod"]["spec"]["containers"][0]["command"]
    printed = subprocess.check_output([sys.executable, *arguments], env={"URL": server.url})
    assert b"critical_depth_m" in printed
