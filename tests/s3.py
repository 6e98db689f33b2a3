"""An S3 server on loopback (moto's), with made-up keys. `bucket` is the URI of an empty bucket in it."""

import itertools
import logging
import os

import pytest

_numbers = itertools.count()


@pytest.fixture(scope="session")
def s3_environment():
    """What a process needs to reach the server, and nothing else: no profile, no metadata address."""
    server = pytest.importorskip("moto.server").ThreadedMotoServer("127.0.0.1", port=0, verbose=False)
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    server.start()
    yield {
        "AWS_ENDPOINT_URL": f"http://127.0.0.1:{server.get_host_and_port()[1]}",
        "MLFLOW_S3_ENDPOINT_URL": f"http://127.0.0.1:{server.get_host_and_port()[1]}",
        "AWS_ACCESS_KEY_ID": "MADEUPKEYID0123",
        "AWS_SECRET_ACCESS_KEY": "made/up+secret0123",
        "AWS_DEFAULT_REGION": "us-east-1",
        "AWS_EC2_METADATA_DISABLED": "true",
        "AWS_CONFIG_FILE": os.devnull,
        "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    }
    server.stop()


@pytest.fixture
def s3(s3_environment, monkeypatch, tmp_path):
    """The server's files, through s3fs. This process and its children reach it, and have a cache of their own."""
    for name in [name for name in os.environ if name.startswith("AWS_")]:
        monkeypatch.delenv(name)
    for name, value in (s3_environment | {"XDG_CACHE_HOME": str(tmp_path / "cache")}).items():
        monkeypatch.setenv(name, value)
    return pytest.importorskip("s3fs").S3FileSystem(use_listings_cache=False)


@pytest.fixture
def bucket(s3):
    s3.mkdir(name := f"bucket-{next(_numbers)}")
    return f"s3://{name}"
