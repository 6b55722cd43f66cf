"""Answers as plain JSON. Stored answers may come from a cache, so nothing in them is evaluated."""

import base64
import io
import sys
import zlib

import h5py
import numpy as np

PLAIN_KINDS = "biufcSU"
LARGEST = sys.float_info.max


class Mismatch(Exception):
    """A difference that has no size."""


def pack(content):
    return base64.b64encode(zlib.compress(content)).decode("ascii")


def unpack(text):
    return zlib.decompressobj().decompress(base64.b64decode(text), 2**30)


def encode(value, units):
    """Fills `units` with those that the value has, by name."""
    if value is None or type(value) in (bool, str):
        return value
    if isinstance(value, dict):
        return {"dict": [[encode(k, units), encode(v, units)] for k, v in value.items()]}
    if isinstance(value, (list, tuple)):
        kind = "tuple" if isinstance(value, tuple) else "list"
        return {kind: [encode(item, units) for item in value]}
    array = np.asarray(value)
    if array.dtype.kind not in PLAIN_KINDS:
        raise TypeError(
            f"A {type(value).__name__} cannot be stored as an answer. "
            "Return numbers, text, arrays, or lists and dicts of those."
        )
    data = {"array": pack(array.tobytes()), "dtype": array.dtype.str, "shape": array.shape}
    if hasattr(value, "units"):
        units[str(value.units)] = value.units
        data.update(units=str(value.units), unit_size=float(value.units.base_value))
    elif type(value) in (int, float, complex, bytes):
        data["builtin"] = True
    return data


def decode(data, units):
    """Parsing a unit would evaluate its text, so only those in `units` are known."""
    if not isinstance(data, dict):
        return data
    if "dict" in data:
        return {decode(k, units): decode(v, units) for k, v in data["dict"]}
    for kind in (list, tuple):
        if kind.__name__ in data:
            return kind(decode(item, units) for item in data[kind.__name__])
    dtype = np.dtype(str(data["dtype"]))
    if dtype.kind not in PLAIN_KINDS:
        raise Mismatch("Gold's value is damaged.")
    array = np.frombuffer(unpack(data["array"]), dtype).reshape(data["shape"]).copy()[()]
    if "units" not in data:
        return array.item() if data.get("builtin") else array
    unit = units.get(data["units"])
    if unit is None:
        raise Mismatch(f"Gold's value is in other units, {data['units']}.")
    if data["unit_size"] != unit.base_value:
        array = array * (data["unit_size"] / unit.base_value)
    return array * unit


def datasets_of(content):
    """The arrays of an HDF5 file, by name."""
    found = {}

    def visit(name, node):
        if isinstance(node, h5py.Dataset):
            found[name] = node[()]

    with h5py.File(io.BytesIO(content), "r") as file:
        file.visititems(visit)
    return found


def distance(new, old):
    """The largest difference in any array, over that array's largest magnitude in gold."""
    if isinstance(new, dict) and isinstance(old, dict) and new.keys() == old.keys():
        return max((distance(new[key], old[key]) for key in new), default=0.0)
    if isinstance(new, (list, tuple)) and isinstance(old, (list, tuple)) and len(new) == len(old):
        return max(map(distance, new, old), default=0.0)
    if any(isinstance(side, (dict, list, tuple)) for side in (new, old)):
        raise Mismatch("It has other entries than gold's.")
    new, old = np.asarray(new), np.asarray(old)
    if new.shape != old.shape:
        raise Mismatch(f"It has the shape {new.shape}; gold has {old.shape}.")
    if new.dtype.kind not in "iufc" or old.dtype.kind not in "iufc":
        if np.array_equal(new, old):
            return 0.0
        raise Mismatch("It differs from gold's in what is no number.")
    finite = np.isfinite(new) & np.isfinite(old)
    if not np.array_equal(new[~finite], old[~finite], equal_nan=True):
        raise Mismatch("It differs from gold's in a NaN or an infinity.")
    new, old = new[finite] * 1.0, old[finite] * 1.0
    apart = np.abs(new - old).max(initial=0)
    return min(LARGEST, float(apart / (np.abs(old).max() or apart))) if apart else 0.0
