from concurrent.futures import Future
from unittest import mock

import jinja2

from loadpath.report.precompiled import Precompiled


def environment(cache, source):
    return jinja2.Environment(loader=jinja2.DictLoader({"t": source}), bytecode_cache=cache)


def test_code_is_taken_from_a_helper_only_when_it_is_ready_and_of_the_same_source():
    theirs, ours = Precompiled(), Precompiled()
    environment(theirs, "{{ 1 + 1 }}").get_template("t")
    ours.awaited = _, broken, done = [Future(), Future(), Future()]
    broken.set_exception(OSError())
    done.set_result(theirs.made)
    with mock.patch.object(jinja2.Environment, "compile", side_effect=AssertionError):
        assert environment(ours, "{{ 1 + 1 }}").get_template("t").render() == "2"
    assert environment(ours, "{{ 1 + 2 }}").get_template("t").render() == "3"
