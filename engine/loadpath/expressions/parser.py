"""Read a design file's quantities, formulas and comparisons into trees."""

from __future__ import annotations

import re
from functools import lru_cache

from loadpath.expressions import maths
from loadpath.expressions.operations import COMPARISONS, FUNCTIONS, OPERATIONS
from loadpath.expressions.tree import Apply, Constant, Expr, Symbol
from loadpath.problems import InputError, quoted, suggestion
from loadpath.quantities.typed import Quantity, normalise, parse_quantity
from loadpath.quantities.units import UNITS

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 100

_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_UNIT = r"""(?:°[CF]?|[%"']|[^\W\d]\w*)(?:(?:\^|\*\*)-?\d(?![\d.]))?"""
_LITERAL = re.compile(rf"({_NUMBER})(?: ?({_UNIT}))?")
_INCH_FRACTION = re.compile(r"""(?:\d+ )?\d+/\d+ ?(?:in\b|inch\b|")""")
_COMPARISON = re.compile(r"(>=|<=|=>|=<|==|!=|<>|>|<|=)")
_NOT_NUMBERS = {"nan", ".nan", "inf", ".inf", "-.inf", "+.inf", "#n/a", "#div/0!", "#value!"}
_QUOTE_PAIRS = ("“”", "\u2018\u2019", "„“")


@lru_cache(maxsize=4096)
def parse_value(text: str) -> Expr:
    """A quantity if `text` is a number and a unit; else a formula."""
    text = _cleaned(text)
    if not text:
        raise InputError("the value is missing. Write a quantity or a formula.")
    if text.casefold() in _NOT_NUMBERS:
        raise InputError(f"{quoted(text)} is not a finite number. Write the value.")
    if quantity := parse_quantity(text):
        return _constant(quantity)
    if re.search(r"\+-|\+ ?[\d.]+ ?[^\s/]*/-", text):
        raise InputError(
            f"{quoted(text)} looks like a tolerance. Only a parameter can have one; for a sum, "
            "put spaces round each operator."
        )
    return _Parser(text).whole()


def parse_comparisons(text: str) -> list[tuple[str, str, str]]:
    """The `(left, operator, right)` of a requirement: two of them for `a <= x <= b`."""
    pieces = [piece.strip() for piece in _COMPARISON.split(_cleaned(text))]
    signs = [{"=>": ">=", "=<": "<=", "=": "=="}.get(sign, sign) for sign in pieces[1::2]]
    if not 1 <= len(signs) <= 2 or not all(pieces) or not set(signs) <= set(COMPARISONS):
        raise InputError(
            f"{quoted(text)} is no comparison. Write it like n_f >= 1.5, with >=, <=, >, < or ==."
        )
    return list(zip(pieces[0::2], signs, pieces[2::2], strict=False))


def _cleaned(text: str) -> str:
    if len(text) > LONGEST_FORMULA:
        raise InputError(
            f"a formula may have {LONGEST_FORMULA} characters at most. Split it into parameters."
        )
    text = text.strip()
    if len(text) > 1 and text[0] + text[-1] in _QUOTE_PAIRS:  # A word processor's quotes.
        text = text[1:-1]
    return normalise(text).removeprefix("=").strip()


def _constant(quantity: Quantity) -> Constant:
    return Constant(quantity.reading, quantity.unit, doubt=quantity.doubt)


class _Parser:
    """Recursive descent. Each method takes the depth so far, which bounds the tree's height."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

    def whole(self) -> Expr:
        expr = self._sum(0)
        if self._ahead():
            raise self._unexpected()
        return expr

    def _ahead(self) -> str:
        self.position += self.text.startswith(" ", self.position)
        return self.text[self.position : self.position + 1]

    def _take(self, *signs: str) -> str:
        self._ahead()
        for sign in signs:
            if self.text.startswith(sign, self.position):
                self.position += len(sign)
                return sign
        return ""

    def _sum(self, depth: int) -> Expr:
        expr = self._product(depth)
        while sign := self._take("+", "-"):
            depth += 1
            expr = Apply(sign, (expr, self._product(depth)))
        return expr

    def _product(self, depth: int) -> Expr:
        expr = self._signed(depth)
        while sign := self._take("*", "/"):
            depth += 1
            expr = Apply(sign, (expr, self._signed(depth)))
        return expr

    def _signed(self, depth: int) -> Expr:
        if depth > DEEPEST_FORMULA:
            raise InputError(
                f"a formula may have {DEEPEST_FORMULA} terms or levels at most. "
                "Split it into parameters."
            )
        if sign := self._take("-", "+"):
            operand = self._signed(depth + 1)
            return Apply("neg", (operand,)) if sign == "-" else operand
        base = self._atom(depth)
        return Apply("^", (base, self._signed(depth + 1))) if self._take("^", "**") else base

    def _atom(self, depth: int) -> Expr:
        if self._take("("):
            return self._bracketed(depth + 4)
        if found := _INCH_FRACTION.match(self.text, self.position):
            divisor = self.text[: self.position].rstrip().endswith(("/", "^", "**"))
            if not divisor and (quantity := parse_quantity(found[0])):
                self.position = found.end()
                return _constant(quantity)
        if found := _LITERAL.match(self.text, self.position):
            return self._literal(found)
        if found := _NAME.match(self.text, self.position):
            self.position = found.end()
            if self._take("("):
                return self._call(found[0], depth + 4)
            return maths.pi if found[0].casefold() in ("pi", "π") else Symbol(found[0])
        raise self._unexpected()

    def _literal(self, found: re.Match[str]) -> Expr:
        quantity = parse_quantity(found[0])
        if quantity is None:
            number, word = found[1], found[2] or ""
            mend = suggestion(word, UNITS, "The docs list the units.")
            raise InputError(
                f"{quoted(word)} is no unit. {mend} To multiply, write {number} * {word}."
            )
        self.position = found.end()
        return _constant(quantity)

    def _bracketed(self, depth: int) -> Expr:
        end = self.text.find(")", self.position)
        inside = self.text[self.position : max(end, 0)].strip()
        if "(" in inside:  # (5 N/(m*s))
            end = self.text.find(")", end + 1)
            inside = self.text[self.position : max(end, 0)].strip()
        if quantity := parse_quantity(inside):
            self.position = end + 1
            return _constant(quantity)
        expr = self._sum(depth)
        self._close()
        return expr

    def _call(self, written: str, depth: int) -> Expr:
        name = FUNCTIONS.get(written.casefold())
        if name is None:
            mend = suggestion(written, FUNCTIONS, f"To multiply, write {written} * (...).")
            raise InputError(f"{quoted(written)} is no function. {mend}")
        arity = OPERATIONS[name].arity
        if arity == 1:
            return Apply(name, (self._bracketed(depth),))
        operands = [self._sum(depth)]
        while self._take(","):
            operands.append(self._sum(depth))
        self._close()
        if len(operands) < 2 or (arity and len(operands) != arity):
            raise InputError(f"{name} takes two values{'' if arity else ' or more'}, with commas.")
        return Apply(name, tuple(operands))

    def _close(self) -> None:
        if not self._take(")"):
            raise self._unexpected()

    def _unexpected(self) -> InputError:
        rest = self.text[self.position :].strip()
        if not rest:
            return InputError(f"{quoted(self.text)} stops short. Complete it or close its bracket.")
        if rest.startswith(","):
            mend = "Inside a formula, write numbers with a decimal point and no commas."
        elif rest.startswith(("±", "/-")):
            mend = "Only a parameter can have a tolerance."
        else:
            mend = "A formula has numbers with units, names, + - * / ^, brackets and functions."
        return InputError(f"cannot read {quoted(self.text)} from {quoted(rest)} on. {mend}")
