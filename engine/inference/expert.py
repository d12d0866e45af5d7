"""The one module that touches experta 1.9.4, and the way round each of its traps."""

import collections
import collections.abc
import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial, wraps
from heapq import heappop, heappush
from typing import TYPE_CHECKING, Any


@contextmanager
def _import_guard() -> Iterator[None]:
    """experta's pinned frozendict needs `collections.Mapping`, and experta configures the host's logging."""
    handlers, level = logging.root.handlers[:], logging.root.level
    aliased = "Mapping" not in vars(collections)
    if aliased:
        vars(collections)["Mapping"] = collections.abc.Mapping
    try:
        yield
    finally:
        if aliased:
            del vars(collections)["Mapping"]
        logging.root.handlers[:] = handlers
        logging.root.setLevel(level)


with _import_guard():
    import experta
    from experta.matchers import ReteMatcher
    from experta.matchers.rete.check import FeatureCheck
    from experta.matchers.rete.nodes import ConflictSetNode, FeatureTesterNode, NotNode, OrdinaryMatchNode
    from experta.matchers.rete.token import Token

if TYPE_CHECKING:

    class Fact(dict[str, Any]):
        pass
else:

    class Fact(experta.Fact):
        """experta would look for a way to freeze each value, and hash them all. Ours are frozen, and never repeated."""

        __hash__ = object.__hash__

        def __init__(self, *args, **fields):
            dict.__init__(self, enumerate(args), **fields)


MATCH: Any = experta.MATCH
NOT: Any = experta.NOT
TEST: Any = experta.TEST
W: Any = experta.W

_VALID = Token.TagType.VALID
_ANY = object()


def literal(value: object) -> object:
    """The one value that a pattern's field matches; None for a wildcard."""
    return None if type(value) is W else value[0] if type(value) is experta.L else value  # type: ignore[index]


def refuse_unsafe(patterns: Iterable[Any]) -> None:
    """EXISTS, FORALL and NOT(AND(...)) ignore outer bindings, so they would fire for the wrong series."""
    for pattern in patterns:
        inner = pattern[0] if type(pattern) is NOT and len(pattern) == 1 else pattern
        if isinstance(inner, Fact):
            fields = [
                value for value in inner.values() if isinstance(value, experta.conditionalelement.ConditionalElement)
            ]
            if all(type(value) in (W, experta.L) for value in fields):
                continue
        elif type(pattern) is TEST:
            continue
        raise ValueError("a rule may use only plain patterns, TEST and NOT of a single pattern")


def guard_tests(patterns: Iterable[Any], report: Callable[[Exception], None]) -> list[Any]:
    """A TEST that raises does not match, and is reported."""

    def guarded(test: Callable[..., Any]) -> Any:
        @wraps(test)
        def run(**bound: Any) -> bool:
            try:
                return bool(test(**bound))
            except Exception as error:
                report(error)
                return False

        return TEST(run)

    return [guarded(pattern[0]) if type(pattern) is TEST else pattern for pattern in patterns]


def _nodes(node: Any) -> set[Any]:
    return {node}.union(*(_nodes(child) for child, _ in node.children))


class _Token(Token):  # type: ignore[misc]
    """experta's token, less the type checks that it repeats at every node."""

    def copy(self) -> "_Token":
        return tuple.__new__(_Token, (self.tag, self.data, self.context.copy()))


class _Branch:
    """One node of experta's network of tests on single facts, with its children indexed by the field they test."""

    def __init__(self, node: Any) -> None:
        self.tests: list[
            tuple[str, object, str | None, _Branch]
        ] = []  # field, its one value, and the name that it binds
        self.joins: list[Callable[[Any], None]] = []
        self._gather(node)

    def _gather(self, node: Any) -> None:
        for child, callback in node.children:
            if not isinstance(child, FeatureTesterNode):
                self.joins.append(callback)
            elif isinstance(test := child.matcher, FeatureCheck):
                wanted = _ANY if type(test.how) is W else test.how.value  # `refuse_unsafe` allows no other kinds
                self.tests.append((test.what, wanted, test.how.__bind__, _Branch(child)))
            else:  # it only names the fact, which no rule asks for
                self._gather(child)

    def add(self, fact: Fact, bound: dict[str, Any]) -> None:
        for join in self.joins:
            join(tuple.__new__(_Token, (_VALID, {fact}, bound)))
        for field, wanted, name, branch in self.tests:
            if field in fact and (wanted is _ANY or wanted == fact[field]):
                if name is None:
                    branch.add(fact, bound)
                elif name not in bound or bound[name] == fact[field]:
                    branch.add(fact, bound | {name: fact[field]})


class _Join:
    """experta's node for two patterns, without the checks and log lines that it makes for every pair of tokens."""

    def __init__(self, node: Any) -> None:
        self.node = node
        self.seen: tuple[list[Any], list[Any]] = [], []  # left and right

    def take(self, side: int, token: Any) -> None:
        tag, facts, bound = token
        if tag is _VALID:
            self.seen[side].append((facts, bound))
        elif (facts, bound) in self.seen[side]:
            self.seen[side].remove((facts, bound))
        for other_facts, other in self.seen[1 - side]:
            if not other or not bound or all(other.get(name, value) == value for name, value in bound.items()):
                joined = tuple.__new__(_Token, (tag, facts | other_facts, bound | other))
                for _, callback in self.node.children:
                    callback(joined)


class _Matcher(ReteMatcher):  # type: ignore[misc]
    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        """Our patterns are plain and start with a fact, so they need none of experta's slow rewriting."""
        return set(engine.get_rules())


class Engine(experta.KnowledgeEngine):  # type: ignore[misc]
    """An experta engine over given rules. Facts are only ever added; one thread may use it at a time."""

    __matcher__ = _Matcher

    def __init__(self, rules: Sequence[tuple[str, int, Sequence[Any], Callable[..., None]]]) -> None:
        """Each rule is its id, its salience, its patterns and its action."""
        self._rules = [experta.Rule(*patterns, salience=salience)(action) for _, salience, patterns, action in rules]
        ranked = sorted(rules, key=lambda rule: (-rule[1], rule[0]))
        self._order = {action: place for place, (*_, action) in enumerate(ranked)}
        super().__init__()
        nodes = _nodes(self.matcher.root_node)
        self._joins = {node: _Join(node) for node in nodes if isinstance(node, OrdinaryMatchNode)}
        self._negations = [node for node in nodes if isinstance(node, NotNode)]
        for node in nodes:
            node.children[:] = [link._replace(callback=self._inlet(*link)) for link in node.children]
        # experta would offer every fact to every node, and log each refusal.
        self._branches = {node.matcher.fact_type: _Branch(node) for node, _ in self.matcher.root_node.children}
        self._known: set[object] = set()
        self._waiting: list[Fact] = []
        self._agenda: list[tuple[int, ...]] = []
        self._firings: dict[tuple[int, ...], tuple[Callable[..., None], dict[str, Any]]] = {}

    def _inlet(self, node: Any, callback: Any) -> Any:
        if node in self._joins:
            return partial(self._joins[node].take, int(callback.__name__ == "activate_right"))
        return partial(self._activate, node.rule._wrapped) if isinstance(node, ConflictSetNode) else callback

    def _activate(self, action: Callable[..., None], token: Any) -> None:
        """Salience, then rule id, then the oldest facts: one order in every process, and NOT always cancels."""
        key = self._order[action], *sorted([fact["__factid__"] for fact in token.data], reverse=True)
        if token.tag is _VALID:
            self._firings[key] = action, token.context
            heappush(self._agenda, key)
        else:
            self._firings.pop(key, None)

    def get_rules(self) -> list[Any]:
        return self._rules

    def add(self, fact: Fact) -> None:
        """A fact that is already known is not news."""
        if (content := (type(fact), *fact.items())) not in self._known:
            self._known.add(content)
            dict.__setitem__(fact, "__factid__", len(self._known))
            self._waiting.append(fact)

    def infer(self, facts: Iterable[Fact]) -> None:
        """experta's reset and run, less the log lines that it formats for every firing whether wanted or not."""
        try:
            for fact in (experta.InitialFact(), *facts):
                self.add(fact)
            while self._waiting or self._agenda:
                waiting, self._waiting = self._waiting, []
                for fact in waiting:
                    if branch := self._branches.get(type(fact)):
                        branch.add(fact, {})
                if self._agenda and (firing := self._firings.pop(heappop(self._agenda), None)):
                    firing[0](**firing[1])
        finally:
            self._forget()

    def _forget(self) -> None:
        for join in self._joins.values():
            join.seen = [], []
        for node in self._negations:
            node._reset()
        self._known, self._waiting, self._agenda, self._firings = set(), [], [], {}
