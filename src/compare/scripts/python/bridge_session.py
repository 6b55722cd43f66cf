"""Runs a script's tests, and takes the place of yt's answer store and of COSMO_TEST_DATA_DIR."""

import inspect
import os
import sys
import traceback
import unittest
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import h5py
import numpy as np
from bridge_collection import collect, fixtures, load_script
from bridge_values import Mismatch, datasets_of, decode, distance, encode, pack, unpack
from yt.config import ytcfg
from yt.frontends.enzo import answer_testing_support as support
from yt.utilities.answer_testing.framework import AnswerTestingTest, GridValuesTest
from yt.utilities.logger import disable_stream_logging


def said(error):
    """In one line: numpy's messages go on with whole arrays."""
    words = " ".join(str(error).split())[:400]
    return words or traceback.extract_tb(error.__traceback__)[-1].line or "It does not hold."


def as_call(item):
    """A generator yields a callable, or a tuple of one and its arguments."""
    return (item[0], item[1:]) if isinstance(item, tuple) else (item, ())


def finding(complaint, measure):
    """The script's own comparison decides; we add the size of the difference."""
    found = {"passed": not complaint, **({"message": complaint} if complaint else {})}
    try:
        return {**found, "error": measure()}
    except Mismatch as mismatch:
        return {**found, "message": f"{mismatch} {complaint or ''}".strip()}


class Session:
    def __init__(self, job, data_folder):
        self.job = job
        self.data_folder = Path(data_folder)
        self.gold = {value["name"]: value.get("data") for value in job["gold"]}
        self.report = {"assertions": [], "values": [], "notes": []}
        self.used = Counter()
        self.test = None
        # For each test that stored files, their places and their values in the report.
        self.stored = {}

    def run(self):
        self.prepare()
        try:
            self.each_test("1", self.run_test)
            if self.stored and self.gold:
                self.each_test("0", self.compare_files)
        except BaseException as error:
            self.threw(error)
        return self.report

    def prepare(self):
        disable_stream_logging()
        np.seterr(all="ignore")
        ytcfg["yt", "answer_testing_tolerance"] = int(self.job["strictness"]["tolerance"])
        ytcfg["yt", "answer_testing_bitwise"] = self.job["strictness"]["bitwise"]
        AnswerTestingTest.result_storage = {}
        AnswerTestingTest.__call__ = lambda test: self.answer(test)
        # The standard checks compare every bit, and answers must not depend on the strictness.
        standard = support.standard_small_simulation
        support.standard_small_simulation = lambda *args, **options: (
            test for test in standard(*args, **options) if not isinstance(test, GridValuesTest)
        )
        self.data_folder.mkdir()
        os.environ["COSMO_TEST_DATA_DIR"] = str(self.data_folder)
        sys.path.insert(0, os.path.dirname(self.job["script"]))

    def each_test(self, generate, visit):
        os.environ["COSMO_TEST_GENERATE"] = generate
        os.chdir(self.job["runFolder"])
        module = load_script(self.job["script"], self.job["runFolder"])
        with fixtures(module, "module"):
            for self.test, call in collect(module):
                os.chdir(self.job["runFolder"])
                visit(call)

    def name(self, part=None):
        name = self.test if part is None else f"{self.test}: {part}"
        name = name.replace(self.job["runFolder"], ".")
        self.used[name] += 1
        return name if self.used[name] == 1 else f"{name} #{self.used[name]}"

    def threw(self, error):
        where = f"{self.test}: " if self.test else ""
        message = f"{where}{type(error).__name__}: {said(error)}"
        self.report.setdefault("thrown", {"message": message, "trace": traceback.format_exc()})

    def attempt(self, part, work):
        """Work that adds nothing to the report is itself an assertion, unless it returns False."""
        before = self.count()
        try:
            if work() is not False and self.count() == before:
                self.report["assertions"].append({"name": self.name(part), "passed": True})
        except AssertionError as error:
            failed = {"name": self.name(part), "passed": False, "message": said(error)}
            self.report["assertions"].append(failed)
        except unittest.SkipTest as skip:
            self.report["notes"].append(f"{self.name(part)} was skipped. {skip}".strip())
        except BaseException as error:
            self.threw(error)

    def count(self):
        return len(self.report["assertions"]) + len(self.report["values"])

    def run_test(self, call):
        def work():
            with call() as returned:
                if inspect.isawaitable(returned):
                    raise TypeError("A test cannot be async.")
                is_generator = isinstance(returned, Iterator)
                if is_generator:
                    self.run_yielded(returned)
            self.keep_files()
            return not is_generator

        self.attempt(None, work)

    def run_yielded(self, items):
        item = None
        for item in items:
            function, arguments = as_call(item)
            part = getattr(function, "description", None) or getattr(function, "__name__", "call")

            def work():
                function(*arguments)

            self.attempt(str(part), work)
        if item is None:
            self.report["notes"].append(f"{self.test} yielded no test.")

    def answer(self, test):
        new, units = test.run(), {}
        value = {"data": encode(new, units)}
        value["name"] = self.name(test.description)
        self.report["values"].append(value)
        if value["name"] not in self.gold:
            return

        def old():
            return decode(self.gold[value["name"]], units)

        def copy():
            return decode(value["data"], units)

        complaint = None
        try:
            test.compare(new, old())
        except Exception as error:
            complaint = said(error)
        value["comparison"] = finding(complaint, lambda: distance(copy(), old()))
        if complaint:
            # What fails even against itself is a bound of the script's own, and no moved answer.
            test.compare(copy(), copy())

    def keep_files(self):
        known = [file for files in self.stored.values() for file, _ in files]
        for file in sorted(self.data_folder.rglob("*")):
            if file in known or not file.is_file():
                continue
            if not h5py.is_hdf5(file):
                raise TypeError(f"{file.name} is not HDF5, so it cannot be stored as an answer.")
            value = {"name": self.name(file.name), "data": {"hdf5": pack(file.read_bytes())}}
            self.report["values"].append(value)
            self.stored.setdefault(self.test, []).append((file, value))

    def compare_files(self, call):
        """Runs a test again, now told to compare, with gold's files in place of its own."""
        files = self.stored.get(self.test, [])
        if not files or any(value["name"] not in self.gold for _, value in files):
            return
        golden = {file: unpack(self.gold[value["name"]]["hdf5"]) for file, value in files}
        old = {file: datasets_of(content) for file, content in golden.items()}
        new = {file: datasets_of(unpack(value["data"]["hdf5"])) for file, value in files}
        for file, content in golden.items():
            file.write_bytes(content)
        complaint = None
        try:
            with call() as returned:
                for item in returned if isinstance(returned, Iterator) else ():
                    function, arguments = as_call(item)
                    if not isinstance(function, AnswerTestingTest):
                        function(*arguments)
        except (AssertionError, ValueError) as error:
            complaint = said(error)
        if any(file.read_bytes() != content for file, content in golden.items()):
            raise RuntimeError("It stores its answers even when COSMO_TEST_GENERATE is 0.")
        for _, value in files:
            value["comparison"] = finding(complaint, lambda: distance(new, old))
