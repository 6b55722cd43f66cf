// Needs a Python with yt: the one that ENZO_TEST_PYTHON names, or python3.
import { expect, test } from '@jest/globals';
import { runScript } from '../support/custom-tests.js';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const python = process.env.ENZO_TEST_PYTHON ?? 'python3';
const { tube: ID } = demoTests;

const GENERATORS = `
import os
import yt
from numpy.testing import assert_allclose
from yt.frontends.enzo.answer_testing_support import requires_outputlog
from yt.utilities.answer_testing.framework import AllFieldValuesTest

@requires_outputlog(os.path.dirname(__file__), "DemoTube.enzo")
def test_tube():
    ds = yt.load("DD0002/data0002")
    yield AllFieldValuesTest(ds, ("enzo", "Density"), decimals=6)
    yield assert_allclose, float(ds.current_time), 0.2
`;

const KEEPS_FILES = `
import os
import yt
from yt.testing import assert_rel_equal

def test_speed():
    ds = yt.load(os.path.join(os.path.dirname(__file__), "DD0002/data0002"))
    speed = ds.all_data()["enzo", "x-velocity"].d
    kept = os.path.join(os.environ.get("COSMO_TEST_DATA_DIR", "."), "speed.h5")
    if int(os.environ.get("COSMO_TEST_GENERATE", 1)):
        yt.save_as_dataset(ds, kept, {("data", "speed"): speed})
        return
    assert_rel_equal(speed, yt.load(kept).data["data", "speed"].d, 6)
`;

test('a script of each kind passes, and then fails by a size that can be declared', async () => {
  const project = await demoProject();
  project.write({
    [`run/${ID}/DemoTube__test_tube.py`]: GENERATORS,
    [`run/${ID}/test_speed.py`]: KEEPS_FILES,
  });
  const suite = suiteOn(project.folder);
  const tube = async (...args) => {
    const words = ['--name', 'DemoTube', '--build', '--python', python, ...args];
    const row = (await suite.run(...words)).test(ID);
    return { ...row, checks: row.checks.filter(({ name }) => name.includes('.py: ')) };
  };
  expect(await tube('--answer-store')).toMatchObject({ outcome: 'stored' });
  const holds = { basis: 'script', passed: true };
  const same = { basis: 'gold', passed: true, error: 0 };
  expect(await tube()).toMatchObject({ outcome: 'passed', checks: [holds, same, same] });

  project.apply(edits.bugEverywhere(1e-4));
  const { outcome, checks } = await tube();
  const moved = { basis: 'gold', passed: false, error: expect.closeTo(0, 2) };
  expect({ outcome, checks }).toMatchObject({ outcome: 'failed', checks: [holds, moved, moved] });
  expect(Math.min(checks[1].error, checks[2].error)).toBeGreaterThan(1e-6);
  expect(project.git('status', '--porcelain', '--ignored', 'run')).not.toContain('pycache');
}, 400_000);

const ODDITIES = `
import os, sys, unittest
import numpy as np
import unyt
from yt.utilities.answer_testing.framework import AnswerTestingTest

class Answer(AnswerTestingTest):
    _type_name, _attrs, ds = "Answer", (), None
    def __init__(self, value, bound=9):
        self.value, self.bound = value, bound
    def run(self):
        return self.value
    def compare(self, new, old):
        assert repr(new) == repr(old)
        assert self.bound > 0, "out of bounds"

def test_kinds():
    yield Answer({("a", 1): [None, "b", 2.5, np.float32(3), np.array([np.nan]), 2 * unyt.cm]})
def test_units():
    yield Answer(1 * (unyt.g if "SECOND" in globals() else unyt.cm))
def test_bound():
    yield Answer(1, bound=0)
def test_returns_a_generator():
    return (check for check in [(np.testing.assert_equal, 1, 2)])
def test_skipped():
    raise unittest.SkipTest("Not today.")
def test_exits():
    sys.exit(0)
class Case(unittest.TestCase):
    def test_method(self):
        self.assertEqual(1, 2)
`;

test("answers survive storage, and none of nose's ways to fail is lost", async () => {
  const options = { python, file: 'test_odd.py' };
  const { values: gold } = await runScript(temporaryFolder(), ODDITIES, options);
  const ran = await runScript(temporaryFolder(), `${ODDITIES}SECOND = 1\n`, { ...options, gold });
  expect(ran.values.map(({ comparison }) => comparison)).toMatchObject([
    { passed: true, error: 0 },
    { passed: false, message: expect.stringContaining('other units') },
    { passed: false },
  ]);
  expect(ran.assertions).toMatchObject([
    { name: expect.stringContaining('test_bound'), passed: false, message: 'out of bounds' },
    { name: 'test_returns_a_generator: assert_equal', passed: false },
    { name: 'Case.test_method', passed: false },
  ]);
  expect(ran.notes).toEqual(['test_skipped was skipped. Not today.']);
  expect(ran.problem.message).toContain('test_exits: SystemExit');
}, 400_000);
