"""A pytest plugin that collects once, and then tries each mutant in a fork."""

import gc
import os
import signal
import sys
import time
from collections import defaultdict

import pytest

from tests.mutation.survey import watching

# These compare the program with its own earlier output, or test how it is shown.
NOT_ENGINEERING = (
    "tests/published/test_page.py",
    "tests/published/test_views.py",
    "test_what_counts_as_agreement",
    "test_it_is_exported",
    "_drawn",
)
# Whatever these modules have kept was computed with the right formulas.
KEEPING_RESULTS = ("tests.", "muros_lib.studies")


class Trial:
    def __init__(self, mutants, suites, say):
        self.survivors, self.reached = list(mutants), set()
        self.suites, self.say = suites, say
        self.in_fork, self.broken = False, []

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        if session.testsfailed:
            pytest.exit("the tests could not be collected", pytest.ExitCode.INTERRUPTED)
        tests = [t for t in session.items if not any(n in t.nodeid for n in NOT_ENGINEERING)]
        for suite in self.suites:
            if self.survivors:
                self._try_suite([test for test in tests if test.path.is_relative_to(suite)])
                self.say(f"{len(self.survivors)} alive after {suite.name}")
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item, call):
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            if self.in_fork:
                os._exit(1)  # before pytest spends time on a traceback
            self.broken.append(item.nodeid)

    def _try_suite(self, tests):
        seconds, reaching = self._survey(tests)
        self.reached.update(reaching)
        gc.freeze()  # or each fork would copy the pages that the collector visits
        self.survivors = [
            mutant
            for mutant in self.survivors
            if mutant not in reaching
            or self._survives(mutant, sorted(reaching[mutant], key=seconds.get), seconds)
        ]

    def _survey(self, tests):
        seconds, reaching, caches = {}, defaultdict(list), _caches()
        with watching(self.survivors) as reached:
            for test in tests:
                start = time.process_time()
                _run(test)
                seconds[test] = time.process_time() - start
                while reached:
                    reaching[reached.pop()].append(test)
                for cache in caches:
                    cache.cache_clear()
        if self.broken:
            pytest.exit(f"these fail with no mutant: {self.broken}", pytest.ExitCode.TESTS_FAILED)
        return seconds, reaching

    def _survives(self, mutant, tests, seconds):
        if child := os.fork():
            return os.waitpid(child, 0)[1] == 0
        try:
            self.in_fork = True
            mutant.apply()
            for test in tests:
                signal.setitimer(signal.ITIMER_VIRTUAL, 10 + 10 * seconds[test])  # an endless loop
                _run(test)
            os._exit(0)
        finally:
            os._exit(1)


def _run(test):
    test.ihook.pytest_runtest_protocol(item=test, nextitem=None)


def _caches():
    return {
        thing
        for name, module in list(sys.modules.items())
        if name.startswith(KEEPING_RESULTS)
        for thing in vars(module).values()
        if hasattr(thing, "cache_clear") and thing.__module__.startswith(KEEPING_RESULTS)
    }
