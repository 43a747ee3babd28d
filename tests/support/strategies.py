"""Inputs for any calculator, drawn from its declaration."""

from hypothesis import strategies as st

from rocknorms.calc import Choice, Flag, Integer, Number, Numbers


def near_example(calculator):
    """The example with up to three fields changed, to near values or to any in their range."""
    changes = [
        st.tuples(st.just(field.name), values)
        for field in calculator.fields
        if (values := _values(field, calculator.example.get(field.name))) is not None
    ]
    if not changes:
        return st.just(calculator.example)
    return st.lists(st.one_of(changes), max_size=3).map(
        lambda pairs: {**calculator.example, **dict(pairs)}
    )


def _values(field, example):
    if isinstance(field, Numbers) and example:
        items = _values(field.item, example[0])
        return st.lists(items, min_size=len(example), max_size=len(example))
    if isinstance(field, Integer):
        return st.integers(int(field.low), int(min(field.high, field.low + 200)))
    if isinstance(field, Number):
        anywhere = st.floats(field.low, field.high, allow_subnormal=False)
        if not example:
            return anywhere
        return st.floats(0.5, 2).map(lambda factor: factor * example) | anywhere
    if isinstance(field, Choice):
        return st.sampled_from(list(field.options))
    return st.booleans() if isinstance(field, Flag) else None
