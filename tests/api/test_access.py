import pytest

from rocknorms.api.app import create_app
from rocknorms.api.settings import Settings
from rocknorms.norms import CALCULATORS

OLD, NEW = "old-key-0123456789", "new-key-0123456789"
GIS = "https://gis.example.org"
URL = "/v1/shaft-instruction/section"
EXAMPLE = CALCULATORS["shaft-instruction/section"].example


@pytest.fixture(scope="module")
def app():
    return create_app(Settings(api_keys=(OLD, NEW), cors_origins=(GIS,), path_prefix="/norms"))


@pytest.fixture
def guarded(app):
    return app.test_client()


@pytest.mark.parametrize("header", [f"Bearer {OLD}", f"Bearer {NEW}", f"bearer  {NEW}"])
@pytest.mark.parametrize("query", ["", "?explain=true"])
def test_either_key_admits(guarded, header, query):
    response = guarded.post(URL + query, json=EXAMPLE, headers={"Authorization": header})
    assert response.json["verdict"] == "pass"


@pytest.mark.parametrize(
    "header", ["", "Bearer", OLD, f"Basic {OLD}", f"Bearer {OLD}x", "Bearer é"]
)
def test_anything_else_is_refused(guarded, header):
    response = guarded.post(URL, json=EXAMPLE, headers={"Authorization": header})
    assert (response.status_code, response.headers["WWW-Authenticate"]) == (401, "Bearer")
    assert response.json["errors"][0]["code"] == "unauthorized"


def test_every_route_under_v1_is_guarded_however_it_is_spelt(app, guarded):
    rules = [rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/v1")]
    assert len(rules) > len(CALCULATORS)
    for rule in rules:
        path, method = (
            rule.rule.translate({ord("<"): "", ord(">"): ""}),
            min(rule.methods - {"OPTIONS"}),
        )
        for spelt in (path, f"/norms{path}", f"/{path}", f"/docs/..{path}"):
            response = guarded.open(method=method, json={}, environ_overrides={"PATH_INFO": spelt})
            assert response.status_code == 401, spelt


@pytest.mark.parametrize("prefix", ["", "/norms"])
@pytest.mark.parametrize("path", ["/healthz", "/readyz", "/metrics", "/docs", "/docs/start.js"])
def test_probes_and_docs_need_no_key(guarded, prefix, path):
    assert guarded.get(prefix + path).status_code == 200


def test_under_a_prefix_every_link_keeps_to_it(guarded):
    assert guarded.get("/norms").location == guarded.get("/norms/").location == "/norms/docs"
    assert guarded.get("/norms/openapi.json").json["servers"] == [{"url": "."}]
    assert guarded.get("/normsx/healthz").status_code != 200


def test_a_listed_origin_passes_its_preflight_and_can_read_errors(guarded):
    asking = {
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "authorization",
    }
    preflight = guarded.options(URL, headers={"Origin": GIS} | asking)
    assert preflight.status_code == 200
    assert preflight.headers["Access-Control-Allow-Headers"] == "authorization"
    refused = guarded.post(URL, json=EXAMPLE, headers={"Origin": GIS})
    answered = guarded.post(
        URL, json=EXAMPLE, headers={"Origin": GIS, "Authorization": f"Bearer {NEW}"}
    )
    for response in (preflight, refused, answered):
        assert response.headers["Access-Control-Allow-Origin"] == GIS


@pytest.mark.parametrize("origin", [f"{GIS}.example.net", "https://gisxexample.org", "null"])
def test_another_origin_is_not_allowed(guarded, origin):
    assert (
        "Access-Control-Allow-Origin"
        not in guarded.get("/healthz", headers={"Origin": origin}).headers
    )


def test_by_default_no_origin_is_allowed(client):
    assert (
        "Access-Control-Allow-Origin" not in client.get("/healthz", headers={"Origin": GIS}).headers
    )
