"""Loads a script, and finds its tests by nose's rules."""

import inspect
import os
import re
import sys
import types
import unittest
from contextlib import contextmanager

TEST_NAME = re.compile(r"(?:^|[_.-])[Tt]est")


def load_script(script, run_folder):
    """Scripts find their data by __file__, so it lies in the run, wherever their text is from."""
    name = os.path.basename(script)
    module = types.ModuleType(os.path.splitext(name)[0])
    module.__file__ = os.path.join(run_folder, name)
    sys.modules[module.__name__] = module
    with open(script, "rb") as file:
        exec(compile(file.read(), script, "exec"), vars(module))
    return module


@contextmanager
def fixtures(owner, ending=""):
    def call(*names):
        found = [getattr(owner, name) for name in names if callable(getattr(owner, name, None))]
        if found:
            found[0](*[owner][: len(inspect.signature(found[0]).parameters)])

    call(f"setup_{ending}", f"setUp{ending.title()}", "setup", "setUp")
    try:
        yield
    finally:
        call(f"teardown_{ending}", f"tearDown{ending.title()}", "teardown", "tearDown")


def is_test(name, member):
    return getattr(member, "__test__", not name.startswith("_") and TEST_NAME.search(name))


def collect(module):
    """Each test's name, and a context in which it has been called, which gives what it returned."""
    for name, member in list(vars(module).items()):
        if getattr(member, "__module__", None) != module.__name__:
            continue
        if inspect.isfunction(member) and is_test(name, member):
            yield name, function_test(member)
        elif inspect.isclass(member) and (
            issubclass(member, unittest.TestCase) or is_test(name, member)
        ):
            for method, function in inspect.getmembers(member, inspect.isfunction):
                if is_test(method, function):
                    yield f"{name}.{method}", method_test(member, method)


def function_test(function):
    @contextmanager
    def test():
        with fixtures(function):
            yield function()

    return test


def method_test(owner, method):
    @contextmanager
    def test():
        if issubclass(owner, unittest.TestCase):
            yield unittest.TestSuite([owner(method)]).debug()
        else:
            instance = owner()
            if hasattr(owner, "setup_class"):
                owner.setup_class()
            with fixtures(instance):
                yield getattr(instance, method)()

    return test
