import pytest

NAME = "a\x1b[2J\x07\r\x9b\u202eü"
SPELLED = r"a\x1b[2J\x07\r\x9b\u202eü"


@pytest.mark.parametrize("words", [("case", NAME, "--use"), ("case", NAME), ("import", NAME), ("case", "a", NAME)])
def test_control_characters_are_spelled_out(run, words):
    assert SPELLED in "".join(run(*words)[1:])


def test_json_keeps_them(run_json):
    assert run_json("case", NAME, "--use")["name"] == NAME
