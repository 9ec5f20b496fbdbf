"""The preload in service, after embedding and changes of temperature."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated

from loadpath.authoring import (
    Expr,
    Force,
    Kind,
    Length,
    Part,
    Premise,
    Ratio,
    Rule,
    Stiffness,
    Symbol,
    Temperature,
    formula,
    kinds,
    maximum,
    step,
    total,
)
from loadpath_checks.bolts.grip import NO_GASKET, is_soft
from loadpath_checks.bolts.keys import Joint
from loadpath_checks.bolts.sources import NASA_5020, NASA_TM
from loadpath_checks.bolts.tightening import STAYS_ELASTIC
from loadpath_checks.margins import SHARE
from loadpath_checks.materials.behaviour import Behaviour
from loadpath_checks.ranges import add_range
from loadpath_checks.units import degC, percent

_HEAT = NASA_TM.at("Eq. 10")
_GROWTH = Kind("a length per degree", "m/K", "µm/K", "in/°F")
_LOSS = "ΔF_Z", "Preload lost to relaxation and embedding"
_GAIN, _FALL = ("ΔF_T+", "Greatest gain by temperature"), ("ΔF_T−", "Greatest loss by temperature")
TEMPERATE = Premise(
    "temperature",
    "The bolt stays between −50 and 150 °C, where its strengths hold.",
    "it runs from {temperature_min} to {temperature_max}, and a bolt's strengths hold from −50 to "
    "150 °C, a range that is unconfirmed.",
    "Give its strengths at that temperature, allow for creep or cold, and waive temperature.",
).that(
    (Symbol("temperature_min") >= -50.001 * degC) & (Symbol("temperature_max") <= 150.001 * degC)
)


@step(*_LOSS, NASA_5020.at("Table 1"))
def embedding_loss(
    relaxation: Ratio, assembly_preload_min: Force, embedding: Length, ks: Stiffness
) -> Force:
    return maximum(relaxation * assembly_preload_min, embedding * ks)


@step(*_LOSS, NASA_5020.at("Table 1"), name="embedding_loss")
def relaxation_loss(relaxation: Ratio, assembly_preload_min: Force) -> Force:
    return relaxation * assembly_preload_min


@step("ΔF", "Change of preload", _HEAT)
def thermal_change(
    ks: Stiffness,
    at: Temperature,
    assembly_temperature: Temperature,
    mismatch: Annotated[Expr, _GROWTH],
) -> Force:
    return ks * (at - assembly_temperature) * mismatch


@step(*_GAIN, _HEAT)
def thermal_gain(change_min: Force, change_max: Force) -> Force:
    return maximum(change_min, change_max, 0)


@step(*_FALL, _HEAT)
def thermal_loss(change_min: Force, change_max: Force) -> Force:
    return maximum(-change_min, -change_max, 0)


@step("F_max", "Greatest preload in service", NASA_5020.at("Eq. 1"))
def preload_max(assembly_preload_max: Force, thermal_gain: Force) -> Force:
    return assembly_preload_max + thermal_gain


@step("F_min", "Least preload in service", NASA_5020.at("Eq. 2"))
def preload_min(assembly_preload_min: Force, embedding_loss: Force, thermal_loss: Force) -> Force:
    return maximum(assembly_preload_min - embedding_loss - thermal_loss, 0)


@cache
def _no_creep(soft: bool) -> Rule:
    return NO_GASKET.that(not soft)


def _add_temperature(part: Part, joint: Joint, layers: Mapping[str, Behaviour]) -> None:
    service = joint.service
    part.inputs(service, "service", "assembly_temperature")
    if not service.temperature:
        part.trivial("thermal_gain", 0, kinds.FORCE, *_GAIN)
        part.trivial("thermal_loss", 0, kinds.FORCE, *_FALL)
        part.assume("It works at the temperature at which it is tightened.", when="preload_min")
        return
    about = kinds.TEMPERATURE, "T_s", "Temperature in service"
    add_range(part, "service_temperature", service.temperature, about, "service.temperature")
    if not service.assembly_temperature:
        part.default(
            "assembly_temperature", 20 * degC, kinds.TEMPERATURE, "T_0", "Temperature at assembly"
        )
    about = _GROWTH, "Δα", "Growth of the layers beyond the bolt's, for a degree"
    if layers:
        each = (
            Symbol(f"{one}.depth") * (Symbol(f"{one}.alpha") - Symbol("alpha")) for one in layers
        )
        part.add(formula("mismatch", total(each), *about, _HEAT))
    else:
        part.missing("mismatch", *about, key="geometry.layers")
    for end, what in (("min", "coldest"), ("max", "hottest")):
        part.alias(f"temperature_{end}", f"service_temperature_{end}")
        named = f"change_{end}", f"ΔF_{what[0]}", f"Change of preload at the {what}"
        part.add(thermal_change.wired(*named, at=f"temperature_{end}"))
    part.add(thermal_gain, thermal_loss)
    part.check(TEMPERATE, "thermal_gain", "thermal_loss", "Sp", "Se")


def add_service(part: Part, joint: Joint, layers: Mapping[str, Behaviour]) -> None:
    keys = joint.tightening
    part.topic("Preload in service")
    part.inputs(keys, "tightening", "relaxation", "embedding")
    if not keys.relaxation:
        part.default("relaxation", 5 * percent, SHARE, "r", "Share of the preload that relaxes")
    part.add(embedding_loss if keys.embedding else relaxation_loss)
    _add_temperature(part, joint, layers)
    part.add(preload_max, preload_min)
    part.check(STAYS_ELASTIC, "preload_max", "preload_min")
    if layers:
        soft = any(is_soft(part.children[name], one) for name, one in layers.items())
        part.check(_no_creep(soft), "preload_min")
