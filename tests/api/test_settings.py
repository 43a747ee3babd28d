import pytest

from rocknorms.api.settings import read_settings
from rocknorms.calc import Refused

KEY = "0123456789abcdef"


def test_the_default_is_loopback():
    settings = read_settings({})
    assert (settings.host, settings.port, settings.is_exposed) == ("127.0.0.1", 8000, False)


def test_a_flag_wins_over_the_environment():
    assert read_settings({"ROCKNORMS_PORT": "1"}, port="2", host=None).port == 2


def test_lists_and_prefixes_are_read_as_people_type_them():
    settings = read_settings(
        {
            "ROCKNORMS_API_KEYS": f"{KEY}, {KEY}2\n",
            "ROCKNORMS_CORS_ORIGINS": "https://a.example.org,http://localhost:3000",
            "ROCKNORMS_PATH_PREFIX": "/mine/norms/",
        }
    )
    assert settings.api_keys == (KEY, f"{KEY}2")
    assert settings.cors_origins == ("https://a.example.org", "http://localhost:3000")
    assert settings.path_prefix == "/mine/norms"
    assert KEY not in repr(settings)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("PORT", "tcp://10.0.0.1:80", "a whole number from 0 to 65535"),
        ("WORKERS", "0", "a whole number from 1"),
        ("WORKER", "2", "Did you mean workers"),
        ("HOST", "localhost:8000", "an address with no port"),
        ("LOG_LEVEL", "loud", "one of debug"),
        ("API_KEYS", "", "keys of 16"),
        ("CORS_ORIGINS", "*", "origins such as"),
        ("CORS_ORIGINS", "https://a.example.org/", "with no path"),
        ("PATH_PREFIX", "norms", "a path such as"),
        ("PATH_PREFIX", "/v1", "a path such as"),
    ],
)
def test_a_wrong_setting_is_refused_by_name(name, text, words):
    with pytest.raises(Refused, match=f"ROCKNORMS_{name}.*{words}"):
        read_settings({f"ROCKNORMS_{name}": text})


def test_a_refused_key_is_not_repeated():
    with pytest.raises(Refused) as raised:
        read_settings({"ROCKNORMS_API_KEYS": f"{KEY},short"})
    assert KEY not in str(raised.value)


@pytest.mark.parametrize(
    ("host", "exposed"), [("0.0.0.0", True), ("::", True), ("::1", False), ("localhost", False)]
)
def test_only_loopback_is_safe_without_keys(host, exposed):
    assert read_settings({}, host=host).is_exposed == exposed
    assert not read_settings({"ROCKNORMS_API_KEYS": KEY}, host=host).is_exposed


def test_a_clients_key_is_not_mistaken_for_a_guard():
    assert not read_settings({"ROCKNORMS_API_KEY": KEY}).api_keys
    with pytest.raises(Refused, match="guards nothing"):
        read_settings({"ROCKNORMS_API_KEY": KEY}, host="0.0.0.0")
