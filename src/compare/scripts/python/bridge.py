"""Runs one of Enzo's Python test scripts unchanged. The argument is a job's file, or --probe.

src/scripts/protocol.ts describes the job and the report.
"""

import json
import os
import sys
import types
import unittest


def provide_nose():
    """yt imports two names from nose, which does not load on Python 3.12 or later."""
    try:
        import nose.plugins
    except ImportError:
        nose, plugins = types.ModuleType("nose"), types.ModuleType("nose.plugins")
        nose.SkipTest, nose.plugins, plugins.Plugin = unittest.SkipTest, plugins, object
        sys.modules.update({"nose": nose, "nose.plugins": plugins})


def main(argument):
    provide_nose()
    from bridge_session import Session

    if argument == "--probe":
        return
    with open(argument, encoding="utf-8") as file:
        job = json.load(file)
    report = Session(job, os.path.join(os.path.dirname(argument), "data")).run()
    with open(job["reportFile"], "w", encoding="utf-8") as file:
        json.dump(report, file, allow_nan=False)


if __name__ == "__main__":
    # PYTHONSAFEPATH would leave this folder out.
    sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
    main(sys.argv[1])
