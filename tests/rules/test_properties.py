import shaftwise
from helpers import MIXER, MIXER_OPTIONS, knowledge, spawn, with_outcome
from hypothesis import given
from hypothesis import strategies as st
from shaftwise.intake.duties.given import read_given
from shaftwise.intake.duties.reading import Reading
from shaftwise.intake.duties.scopes import read_scope
from shaftwise.workflows.loading import reasoner_for
from shaftwise.workflows.selection import judge, judge_briefly

shafts = st.integers(3, 250).map("{} mm".format)
duties = st.fixed_dictionaries(
    {
        "torque": st.floats(-1, 5).map(lambda power: round(10**power, 3)),
        "speed": st.integers(50, 9000),
        "machine": st.sampled_from(["mixer", "fan", "crusher", "centrifugal pump", "servo axis", "kiln"]),
        "temperature": st.integers(-45, 110),
        "arrangement": st.just("any"),
    },
    optional={
        "driver": st.sampled_from(["electric", "turbine", "engine"]),
        "starts": st.integers(0, 900),
        "driver_shaft": shafts,
        "driven_shaft": shafts,
        "hub": st.sampled_from(["bored", "taper", "clamp"]),
        "radial": st.sampled_from([0.1, 0.5]),
        "angular": st.sampled_from([0.2, 1.5]),
    },
)
dynamics = st.fixed_dictionaries(
    {"driver_inertia": st.sampled_from([0.001, 0.5]), "load_inertia": st.sampled_from([0.002, 3])},
    optional={
        "driver_peak": st.sampled_from(["1.2x", "3x"]),
        "load_peak": st.just("2x"),
        "peak_torque": st.sampled_from(["1x", "2.5x"]),
        "exciting_torque": st.just("0.3x"),
        "excitation_order": st.sampled_from([1, 3]),
    },
)


def sizes(**duty):
    record = shaftwise.select(**duty).to_dict()
    return {(series["id"], c["size"], c["element"]): c for series in record["series"] for c in series["candidates"]}


def accepted(**duty):
    return {key for key, size in sizes(**duty).items() if size["verdict"] == "accepted"}


@given(duties, st.floats(1, 4), st.integers(0, 60))
def test_more_torque_or_heat_never_admits_a_size_rejected_on_torque(duty, more, hotter):
    weak = {key for key, size in sizes(**duty).items() if "torque.nominal" in with_outcome(size, "fail")}
    harder = duty | {"torque": duty["torque"] * more, "temperature": duty["temperature"] + hotter}
    assert not weak & accepted(**harder)


@given(duties, dynamics)
def test_the_shock_check_never_admits_a_size(duty, more):
    # KTR sizes by the peak, so there a peak settles what was referred.
    assert {size for size in accepted(**duty, **more) if size[0] != "ktr-rotex"} <= accepted(**duty)


@given(duties, st.just({}) | dynamics)
def test_a_verdict_follows_from_the_checks_and_a_selected_size_passes_them_all(duty, more):
    result = shaftwise.select(**duty, **more)
    for series in result.to_dict()["series"]:
        for size in series["candidates"]:
            failed, unknown = with_outcome(size, "fail"), with_outcome(size, "unknown")
            assert size["verdict"] == ("rejected" if failed else "refer" if unknown else "accepted")
            for check in size["checks"]:
                if check["outcome"] == "pass" and None not in (check["required"], check["limit"]):
                    assert check["required"] <= check["limit"] + 0.006 + 1e-9 * abs(check["limit"])
        passing = [(size["size"], size["element"]) for size in series["candidates"] if size["verdict"] == "accepted"]
        assert bool(passing) == bool(series["selected"])
        assert not passing or (series["selected"], series["pick"]["element"]) in passing
    assert max(map(len, result.to_text(explain=True).splitlines())) <= 80


@given(duties)
def test_units_do_not_change_the_answer(duty):
    us = {
        "torque": f"{duty['torque'] / 0.112984829:.14g} lbf-in",
        "temperature": f"{duty['temperature'] * 1.8 + 32:.1f} F",
    }
    us |= {
        name: f"{float(duty[name].split()[0]) / 25.4:.12f} in"
        for name in ("driver_shaft", "driven_shaft")
        if name in duty
    }
    assert accepted(**duty | us) == accepted(**duty)


def test_the_json_is_the_same_bytes_under_any_hash_seed():
    command = f"select {MIXER_OPTIONS} --arrangement any --frame 225M --driver-peak 2x --radial 0.2 --format json"
    outputs = {spawn(command, PYTHONHASHSEED=seed).stdout for seed in ("0", "1", "42", "random")}
    assert len(outputs) == 1
    assert outputs.pop().startswith(b'{\n "schema": 1')


@given(duties, st.sampled_from([{}, {"max_diameter": 120}, {"max_length": 90}, {"element": "98A"}, {"flange": 10}]))
def test_an_earlier_duty_leaves_no_mark_on_the_next(duty, narrowing):
    before = shaftwise.select(**duty, **narrowing).to_json()
    shaftwise.select(**duty | {"speed": 700, "torque": 3, "temperature": 5})
    assert shaftwise.select(**duty, **narrowing).to_json() == before


@given(duties, st.just({}) | dynamics, st.sampled_from([{}, {"reversing": True}, {"service_factor": 0.5}]))
def test_the_shortlist_leaves_out_only_what_the_checks_reject(duty, more, other):
    given = read_given(duty | more | other)
    reading, scope = Reading(given, knowledge()), read_scope(given, knowledge())
    for sizing in reasoner_for().decide(reading.duty, scope).sizings:
        hopeful = {at for at, candidate in enumerate(sizing.candidates) if candidate.verdict != "rejected"}
        assert hopeful <= set(sizing.shortlist), sizing.series.id
        assert not (sizing.only_referred and any(candidate.verdict == "accepted" for candidate in sizing.candidates))


def test_the_shortlist_of_the_mixer():
    # 752.1 Nm is too much for HRC 150's 600 Nm, and HRC 180's hubs end at 80 mm.
    given = read_given(MIXER | {"series": "desch-hrc", "driver_shaft": 90})
    (sizing,) = reasoner_for().decide(Reading(given, knowledge()).duty, read_scope(given, knowledge())).sizings
    assert [sizing.articles[at][0] for at in sizing.shortlist] == ["230", "280"]


@given(duties, st.just({}) | dynamics)
def test_what_is_said_before_the_trace_is_read_is_what_the_trace_says(duty, more):
    given = read_given(duty | more)
    asked = reasoner_for(), Reading(given, knowledge()), read_scope(given, knowledge())
    brief, whole = judge_briefly(*asked), judge(*asked)
    assert (brief.record.recommended, brief.record.ranking) == (whole.recommended, whole.ranking)
    for early, result in zip(brief.record.series, whole.series, strict=True):
        assert (early.selected, early.provisional) == (result.selected, result.provisional)
        assert brief.offered(result.id) == result.offered
