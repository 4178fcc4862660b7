"""Each shaft names its values as if it stood alone. The train has a copy of each under `shafts.NAME.`."""

from shaftspec.trace.value import Alias, Argument, Value


class Namespace:
    def __init__(self) -> None:
        self._lifted: dict[str, Value] = {}
        self._lent: dict[Value, Value] = {}

    def copy(self) -> "Namespace":
        """For one solution, whose values must not be found by the next."""
        other = Namespace()
        other._lifted = dict(self._lifted)
        other._lent = self._lent
        return other

    def lend(self, value: Value, id: str, symbol: str, title: str, basis: str) -> Value:
        """A value of the train as a shaft sees it: a number that comes from elsewhere."""
        location = value.nearest_location()
        lent = Value(id, value.number, value.kind, symbol, title, "looked_up", basis=basis, location=location)
        self._lent[lent] = value
        return lent

    def lift(self, shaft: str, value: Value) -> Value:
        """A shaft's value as the train sees it, with all that it rests on."""
        id = f"shafts.{shaft}.{value.id}"
        if id in self._lifted:
            return self._lifted[id]
        if value in self._lent:
            origin = {"": self._lent[value]}
            lifted: Value = Alias(id, value.number, value.kind, value.symbol, value.title, "derived", arguments=origin)
        else:
            arguments = {name: self._argument(shaft, each) for name, each in (value.arguments or {}).items()}
            lifted = value.copied(id, arguments)
        self._lifted[id] = lifted
        return lifted

    def origin(self, shaft: str, value: Value) -> Value:
        """The same, but without the detour of a value that was lent."""
        return self._lent.get(value) or self.lift(shaft, value)

    def _argument(self, shaft: str, argument: Argument) -> Argument:
        if isinstance(argument, Value):
            return self.origin(shaft, argument)
        if isinstance(argument, list | tuple):
            return [self.origin(shaft, each) for each in argument]
        return argument
