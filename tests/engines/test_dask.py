"""A Dask array stays lazy, and converts chunk by chunk."""

import os

import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster
from reference import PAIRS, converter, needs_fast

import eulerlib as el
from eulerlib.accuracy import sample


@pytest.fixture(scope="module")
def client():
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with LocalCluster(processes=True, **options) as cluster, Client(cluster) as client:
        assert len({os.getpid(), *client.run(os.getpid).values()}) == 3
        yield client


@pytest.mark.sweep
@pytest.mark.parametrize(("source", "target"), PAIRS)
def test_a_cluster_of_two_processes_gives_the_local_result(client, source, target):
    given = sample("near lock", 600, "ZYX", source=source, dtype=np.float32)
    given = given.reshape(20, 30, *given.shape[1:])
    convert = converter(source, target, engine="numpy")
    lazy = convert(da.from_array(given, chunks=(7, 20, *[2] * (given.ndim - 2))))
    assert (lazy.shape, lazy.dtype, lazy.chunks[:2]) == (
        convert(given).shape,
        np.float32,
        ((7, 7, 6), (20, 10)),
    )
    np.testing.assert_array_equal(lazy.compute(), convert(given), strict=True)


@pytest.mark.sweep
@needs_fast
def test_workers_compile_and_run_numba(client):
    quats = np.random.default_rng(0).normal(size=(4000, 4))
    lazy = el.quat_to_euler(da.tile(da.from_array(quats), (100, 1)).rechunk((100_000, 4)), "ZYX")
    np.testing.assert_array_equal(
        lazy.compute(), el.quat_to_euler(np.tile(quats, (100, 1)), "ZYX", engine="numba")
    )


@pytest.mark.sweep
def test_an_invalid_row_is_named_by_its_place_in_the_whole_array_when_computed(client):
    quats = np.ones((100, 4))
    quats[73] = 0
    lazy = el.quat_to_euler(da.from_array(quats, chunks=(10, 4)), "ZYX")
    assert np.isfinite(lazy[:70].compute()).all()
    with pytest.raises(ValueError, match=r"quat\[73\] is zero"):
        lazy.compute()


def test_after_a_filter_an_invalid_row_is_named_by_its_chunk():
    quats = da.from_array(np.array([[0, 0, 0, 1.0]] * 3 + [[0] * 4]), chunks=(2, 4))
    kept = quats[quats[:, 3] >= 0]
    with pytest.raises(ValueError, match=r"quat.blocks\[1, 0\]\[1\] is zero"):
        el.quat_to_matrix(kept).compute()
    with pytest.raises(ValueError, match="compute_chunk_sizes"):
        el.angle_between(kept, [0, 0, 0, 1])


def test_nothing_is_computed_until_asked():
    def explode(chunk):
        raise AssertionError("computed too early")

    quats = da.ones((100, 4), chunks=(10, 4)).map_blocks(explode, meta=np.empty((0, 0)))
    assert el.quat_to_euler(quats, "ZYX").shape == (100, 3)
    assert el.angle_between(quats, [0, 0, 0, 1]).shape == (100,)


def test_angle_between_and_chunks_of_unknown_length():
    quats = sample("uniform", 100, "ZYX")
    lazy = da.from_array(quats, chunks=(30, 4))
    np.testing.assert_array_equal(
        el.angle_between(lazy, quats[0]).compute(), el.angle_between(quats, quats[0])
    )
    kept = el.quat_to_matrix(lazy[lazy[:, 3] > 0])
    np.testing.assert_array_equal(kept.compute(), el.quat_to_matrix(quats[quats[:, 3] > 0]))
