import pytest
from hypothesis import HealthCheck, settings

from tests.support import ROOT, read, write
from tutor import load_set
from tutor.cli.main import run

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--update-snapshots", action="store_true", help="Rewrite tests/snapshots. Then read the diff.")


@pytest.fixture
def snapshot(request):
    """Compares text with its file in tests/snapshots."""

    def compare(name, text):
        path = ROOT / "tests" / "snapshots" / f"{name}.txt"
        if request.config.getoption("--update-snapshots"):
            write(path, text)
        assert text == read(path)

    return compare


@pytest.fixture(autouse=True)
def _own_folders(tmp_path, monkeypatch):
    monkeypatch.setenv("ERRBAR_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("COLUMNS", "200")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def course():
    return load_set()


@pytest.fixture
def errbar(capsys):
    """Runs a command, and gives its status, standard output and standard error."""

    def call(*arguments):
        status = run([str(each) for each in arguments])
        return status, *capsys.readouterr()

    return call
